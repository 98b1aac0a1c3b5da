package cairn.bench;

import com.google.protobuf.ByteString;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/** Makes a large PBF file from copies of a small one, each farther east and with ids of its own. */
final class ShiftedCopies {
  private static final long NANODEGREES_APART = 1_000_000_000;
  private static final long IDS_APART = 1L << 36;

  private ShiftedCopies() {}

  /**
   * Returns copies of a shared extract, sorted by type and id; from the work folder, if it has
   * them.
   */
  static Path of(Folders folders, String region, int copies) throws IOException {
    Path sorted = folders.scratch(region + "s-" + copies + ".osm.pbf");
    if (!Files.exists(sorted)) {
      Path loose = folders.scratch("loose.osm.pbf");
      write(folders.data.resolve("osm/" + region + ".osm.pbf"), copies, loose);
      Launcher.run(Map.of(), List.of("osmium", "sort", "-o", sorted, loose)).orThrow();
    }
    return sorted;
  }

  /** The original must have zlib blobs and dense nodes, as extracts do. */
  static void write(Path original, int copies, Path target) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
      for (int copy = 0; copy < copies; copy++) {
        DataInputStream in =
            new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(original)));
        while (in.available() > 0) {
          Fileformat.BlobHeader header =
              Fileformat.BlobHeader.parseFrom(in.readNBytes(in.readInt()));
          Fileformat.Blob blob = Fileformat.Blob.parseFrom(in.readNBytes(header.getDatasize()));
          byte[] content = new InflaterInputStream(blob.getZlibData().newInput()).readAllBytes();
          if (header.getType().equals("OSMData")) {
            writeBlob(out, header, shifted(Osmformat.PrimitiveBlock.parseFrom(content), copy));
          } else if (copy == 0) {
            writeBlob(out, header, content);
          }
        }
      }
    }
  }

  /** Lists of ids are stored as differences, so only the first of each has to change. */
  private static byte[] shifted(Osmformat.PrimitiveBlock original, int copy) {
    long shift = copy * IDS_APART;
    Osmformat.PrimitiveBlock.Builder block =
        original.toBuilder().setLonOffset(original.getLonOffset() + copy * NANODEGREES_APART);
    for (Osmformat.PrimitiveGroup.Builder group : block.getPrimitivegroupBuilderList()) {
      if (group.hasDense()) {
        group.getDenseBuilder().setId(0, group.getDense().getId(0) + shift);
      }
      for (Osmformat.Way.Builder way : group.getWaysBuilderList()) {
        way.setId(way.getId() + shift).setRefs(0, way.getRefs(0) + shift);
      }
      for (Osmformat.Relation.Builder relation : group.getRelationsBuilderList()) {
        relation.setId(relation.getId() + shift);
        if (relation.getMemidsCount() > 0) {
          relation.setMemids(0, relation.getMemids(0) + shift);
        }
      }
    }
    return block.build().toByteArray();
  }

  private static void writeBlob(DataOutputStream out, Fileformat.BlobHeader header, byte[] content)
      throws IOException {
    ByteString.Output packed = ByteString.newOutput();
    try (OutputStream zlib = new DeflaterOutputStream(packed)) {
      zlib.write(content);
    }
    byte[] blob =
        Fileformat.Blob.newBuilder()
            .setRawSize(content.length)
            .setZlibData(packed.toByteString())
            .build()
            .toByteArray();
    byte[] start = header.toBuilder().setDatasize(blob.length).build().toByteArray();
    out.writeInt(start.length);
    out.write(start);
    out.write(blob);
  }
}
