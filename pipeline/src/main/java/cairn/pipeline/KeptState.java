package cairn.pipeline;

import cairn.pipeline.ingest.osm.KeptOsm;
import cairn.pipeline.kept.BlockFile;
import cairn.pipeline.kept.Shelf;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.spark.Fingerprint;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a build keeps beside its map. It only saves work: all of it follows from the inputs and the
 * map.
 *
 * @param code a digest of the code that wrote it
 * @param turns a digest of what decides a cell's pages, besides its links
 * @param links of each cell
 * @param elements of the inputs, if they are OpenStreetMap's
 */
record KeptState(String code, String turns, Shelf links, @Nullable KeptOsm elements)
    implements Serializable {
  static KeptState of(Metadata metadata, Shelf links, @Nullable KeptOsm elements)
      throws IOException {
    return new KeptState(Fingerprint.ofCode(), turnsOf(metadata), links, elements);
  }

  boolean suits(Metadata metadata) {
    return turns.equals(turnsOf(metadata));
  }

  List<BlockFile> files() {
    return Stream.concat(
            links.files().stream(),
            elements == null ? Stream.empty() : elements.log().files().stream())
        .toList();
  }

  private static String turnsOf(Metadata metadata) {
    return Fingerprint.of(
        metadata.flags(), metadata.costDecimals(), String.valueOf(metadata.turns()));
  }
}
