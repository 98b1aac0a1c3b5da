package cairn.pipeline.ingest.replication;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.ingest.osmfile.OsmFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * A point in a feed of changes.
 *
 * @param source the file that says so
 * @param sequence the number of the last change that the data includes
 * @param time when that was made, if known
 */
record State(Location source, long sequence, @Nullable Instant time) {
  static final String FILE = "state.txt";

  private static final int MOST_BYTES = 1 << 20;

  /** Goes by a PBF file's header, or else by a state file beside the extract. */
  static Optional<State> ofExtract(InputFile extract) {
    return OsmFiles.header(extract)
        .filter(header -> header.hasOsmosisReplicationSequenceNumber())
        .map(
            header ->
                new State(
                    extract.location(),
                    header.getOsmosisReplicationSequenceNumber(),
                    header.getOsmosisReplicationTimestamp() > 0
                        ? Instant.ofEpochSecond(
                            Math.min(
                                header.getOsmosisReplicationTimestamp(),
                                Instant.MAX.getEpochSecond()))
                        : null))
        .or(
            () ->
                Optional.of(beside(extract.location()))
                    .filter(Location::exists)
                    .map(State::read)
                    .map(state -> new State(extract.location(), state.sequence, state.time)));
  }

  /** Returns where the state of NAME.osc.gz or NAME.osm.pbf would be: NAME.state.txt. */
  static Location beside(Location file) {
    return file.sibling(
        file.path().getName().replaceFirst("\\.(os[cm]|pbf|xml)\\b.*", "") + "." + FILE);
  }

  /** Reads a state file, which Osmosis writes as Java properties. */
  static State read(Location file) {
    // Windows editors add a byte order mark, and in UTF-16 a zero to each letter.
    String text =
        new String(InputFile.at(file).head(MOST_BYTES), StandardCharsets.US_ASCII)
            .replaceAll("[\\x00\\ufffd]", "");
    Properties values = new Properties();
    try {
      values.load(new StringReader(text));
      String time = values.getProperty("timestamp");
      return new State(
          file,
          Long.parseLong(values.getProperty("sequenceNumber", "").strip()),
          time == null ? null : Instant.parse(time.strip()));
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      throw file.fault(
          "a state file needs a line such as 'sequenceNumber=4001', and may have one such as 'timestamp=2026-12-01T20\\:21\\:02Z'; fetch it again");
    }
  }

  /**
   * Tells whether numbers and times disagree on which came first, as they can only between feeds.
   */
  boolean contradicts(State other) {
    return time != null
        && other.time != null
        && (sequence > other.sequence
            ? time.isBefore(other.time)
            : sequence < other.sequence && time.isAfter(other.time));
  }
}
