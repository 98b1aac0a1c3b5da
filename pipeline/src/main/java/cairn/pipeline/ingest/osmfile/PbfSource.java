package cairn.pipeline.ingest.osmfile;

import cairn.io.BadInputException;
import cairn.pipeline.files.InputFile;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Osmformat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.fs.FSDataInputStream;

/**
 * Some blobs of a PBF file.
 *
 * @param file the file
 * @param blobs one or more
 */
record PbfSource(InputFile file, List<Blob> blobs) implements OsmSource {
  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  /** A PBF byte holds several times what a byte of text does, so its splits are shorter. */
  private static final int DENSITY = 4;

  /** Walks the blob headers, without reading the blobs. */
  static List<OsmSource> split(InputFile file, long splitBytes) {
    List<OsmSource> sources = new ArrayList<>();
    List<Blob> blobs = new ArrayList<>();
    try (FSDataInputStream in = file.openStored()) {
      for (long position = 0; position < file.bytes(); ) {
        Blob blob = Blob.at(file, in, position);
        if (position == 0 && !blob.type().equals("OSMHeader")) {
          throw Blob.damaged(file, 0, "the first blob is not an OSMHeader");
        }
        blobs.add(blob);
        position = blob.end();
        if (position == file.bytes()
            || position - blobs.get(0).position() >= splitBytes / DENSITY) {
          sources.add(new PbfSource(file, List.copyOf(blobs)));
          blobs.clear();
        }
      }
    } catch (IOException e) {
      throw file.location().fault(file.explain(e));
    }
    return sources;
  }

  static Optional<Osmformat.HeaderBlock> header(InputFile file) {
    try (FSDataInputStream in = file.openStored()) {
      Blob first = Blob.at(file, in, 0);
      return first.type().equals("OSMHeader")
          ? Optional.of(Osmformat.HeaderBlock.parseFrom(first.read(file, in)))
          : Optional.empty();
    } catch (InvalidProtocolBufferException e) {
      throw Blob.damaged(file, 0, "the content of a blob is malformed");
    } catch (IOException e) {
      throw file.location().fault(file.explain(e));
    }
  }

  @Override
  public Cursor open() throws IOException {
    FSDataInputStream in = file.openStored();
    Iterator<Blob> rest = blobs.iterator();
    return new Cursor() {
      @Override
      public boolean advance(Elements sink) {
        try {
          read(rest.next(), in, sink);
          return rest.hasNext();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }

  private void read(Blob blob, FSDataInputStream in, Elements sink) throws IOException {
    try {
      if (blob.type().equals("OSMHeader")) {
        readHeader(Osmformat.HeaderBlock.parseFrom(blob.read(file, in)), sink);
      } else if (blob.type().equals("OSMData")) {
        new PbfBlock(
                Osmformat.PrimitiveBlock.parseFrom(blob.read(file, in)),
                sink,
                new History(file.location()))
            .read();
      }
    } catch (RefusedElementException e) {
      throw file.location().fault("in the blob at byte " + blob.position() + ", " + e.getMessage());
    } catch (InvalidProtocolBufferException
        | IndexOutOfBoundsException
        | ArithmeticException
        | DateTimeException e) {
      throw Blob.damaged(file, blob.position(), "the content of a blob is malformed");
    }
  }

  private void readHeader(Osmformat.HeaderBlock header, Elements sink) {
    for (String feature : header.getRequiredFeaturesList()) {
      if (feature.equals("HistoricalInformation")) {
        throw file.location().fault(OsmFiles.HISTORY);
      }
      if (!FEATURES.contains(feature)) {
        throw file.location()
            .fault(
                "it requires the feature "
                    + BadInputException.quote(feature)
                    + ", which Cairn does not know");
      }
    }
    if (header.hasOsmosisReplicationTimestamp()) {
      sink.dated(Instant.ofEpochSecond(header.getOsmosisReplicationTimestamp()));
    }
  }
}
