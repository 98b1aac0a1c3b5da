package cairn.pipeline.ingest.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.pipeline.files.Location;
import cairn.pipeline.ingest.osm.Chronology;
import cairn.pipeline.ingest.osm.Chronology.Series;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockOutputStream;
import crosby.binary.file.FileBlock;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimelineTest {
  private static final Configuration HADOOP = new Configuration();
  private static final int DAY = 86_400;

  @TempDir Path folder;

  @Test
  void changesFollowTheExtractByNumberHoweverTheyAreNamed() throws IOException {
    extract("a.pbf", 998);
    feed("up", 995, 998, 999, 1000);
    String[] expected = {"a.pbf", "up/000/000/999.osc", "up/000/001/000.osc"};
    assertThat(files("a.pbf", "up")).containsExactly(expected);
    assertThat(files("up/000/001/000.osc", "a.pbf", "up/000/000")).containsExactly(expected);

    extract("fresh.pbf", 1004);
    assertThat(files("fresh.pbf", "up")).containsExactly("fresh.pbf");
    assertThat(timeline(false, "fresh.pbf", "up").warnings())
        .singleElement()
        .asString()
        .endsWith("has all of its change files already");
  }

  @Test
  void filesWithoutNumbersGoAsTheyAreNamedAndInAFolderByName() throws IOException {
    extract("a.pbf", 5);
    change("days/day10.osc");
    change("days/day9.osc");
    write("days/state.txt", "sequenceNumber=7");
    assertThat(files("a.pbf", "days")).containsExactly("a.pbf", "days/day9.osc", "days/day10.osc");
    assertThat(files("a.pbf", "days/day10.osc", "days/day9.osc"))
        .containsExactly("a.pbf", "days/day10.osc", "days/day9.osc");
  }

  @Test
  void aMissingDayIsRefusedByName() throws IOException {
    extract("a.pbf", 1000);
    feed("late", 1003);
    assertRefused("from 1001 (000/001/001.osc.gz) to 1002 (000/001/002.osc.gz)", "a.pbf", "late");
    feed("holed", 1001, 1003);
    assertRefused("file 1002 (000/001/002.osc.gz) is missing", "a.pbf", "holed");
    feed("short", 1001, 1002);
    Files.delete(folder.resolve("short/000/001/002.osc"));
    assertRefused("file 1002 ", "a.pbf", "short");
    Files.delete(folder.resolve("short/000/001/002.state.txt"));
    assertRefused("short/state.txt at 1002", "a.pbf", "short");

    write("b.osm", "<osm version='0.6'/>");
    change("bare/000/000/007.osc");
    change("bare/000/000/009.osc");
    assertRefused("file 8 ", "b.osm", "bare");
    assertRefused("file 1002 ", "b.osm", "short/000/001/001.osc", "late");
    assertThat(files("b.osm", "late")).hasSize(2);
    Files.writeString(
        folder.resolve("b.state.txt"), "sequenceNumber=1001\r\n", StandardCharsets.UTF_16);
    assertRefused("b.osm is at sequence 1001", "b.osm", "late");

    assertThat(timeline(true, "a.pbf", "holed").warnings())
        .singleElement()
        .asString()
        .contains("1002");
  }

  @Test
  void anEmptyFileOrABrokenStateIsRefusedByName() throws IOException {
    extract("a.pbf", 1);
    feed("up", 2, 3);
    write("up/000/000/003.osc", "");
    assertThatThrownBy(() -> files("a.pbf", "up"))
        .hasMessageEndingWith("up/000/000/003.osc: the file is empty");
    write("up/state.txt", "<html>Not found</html>");
    assertThatThrownBy(() -> files("a.pbf", "up"))
        .hasMessageContaining("up/state.txt: a state file needs");
  }

  @Test
  void changesOfAnotherFeedAreNotTakenForOldOnes() throws IOException {
    extract("a.pbf", 900);
    change("up/000/000/004.osc");
    assertThat(files("a.pbf", "up")).hasSize(2);
    write("up/000/000/004.state.txt", "sequenceNumber=4\ntimestamp=2026-01-01T00\\:00\\:00Z");
    assertThat(files("a.pbf", "up")).hasSize(2);
    assertThat(timeline(false, "a.pbf", "up").warnings())
        .singleElement()
        .asString()
        .contains("another feed");
  }

  @Test
  void eachRegionsChangesFindTheirExtract() throws IOException {
    extract("a.pbf", 3000);
    extract("b.pbf", 1980);
    feed("a", 3001, 3002);
    feed("b", 1981);
    assertThat(timeline(false, "a.pbf", "b.pbf", "b", "a").chronology().series())
        .containsExactly(new Series(2, 3, 1, true), new Series(3, 5, 0, true));
    feed("late", 1983);
    assertRefused("b.pbf is at sequence 1980", "a.pbf", "b.pbf", "a", "late");
    assertRefused("b.pbf is at sequence 1980", "a.pbf", "a", "b.pbf", "late");

    write("merged.osm", "<osm version='0.6'/>");
    feed("c", 3001);
    assertThat(timeline(false, "merged.osm", "a", "c").chronology().series())
        .extracting(Series::extract)
        .containsExactly(Chronology.ANY_EXTRACT, Chronology.ANY_EXTRACT);
  }

  private void assertRefused(String words, String... inputs) {
    assertThatThrownBy(() -> files(inputs))
        .hasMessageContainingAll(words, "--allow-missing-changes");
  }

  private List<String> files(String... inputs) {
    return timeline(false, inputs).files().stream()
        .map(file -> folder.relativize(Path.of(file.location().name())).toString())
        .toList();
  }

  private Timeline timeline(boolean allowGaps, String... inputs) {
    return new Timeline(
        Stream.of(inputs)
            .map(name -> Location.of(folder.resolve(name).toString(), HADOOP))
            .toList(),
        allowGaps);
  }

  /** A sequence number is that of a day since 1970. */
  private void extract(String name, long sequence) throws IOException {
    Osmformat.HeaderBlock header =
        Osmformat.HeaderBlock.newBuilder()
            .setOsmosisReplicationSequenceNumber(sequence)
            .setOsmosisReplicationTimestamp(sequence * DAY)
            .build();
    try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
      BlockOutputStream blocks = new BlockOutputStream(out);
      blocks.write(FileBlock.newInstance("OSMHeader", header.toByteString(), null));
      blocks.flush();
    }
  }

  private void feed(String name, long... sequences) throws IOException {
    for (long sequence : sequences) {
      String stem =
          String.format(Locale.ROOT, "%s/000/%03d/%03d", name, sequence / 1000, sequence % 1000);
      String time = Instant.ofEpochSecond(sequence * DAY).toString().replace(":", "\\:");
      String state = "#Osmosis\nsequenceNumber=" + sequence + "\ntimestamp=" + time + "\n";
      change(stem + ".osc");
      write(stem + ".state.txt", state);
      write(name + "/state.txt", state);
    }
  }

  private void change(String name) throws IOException {
    write(name, "<osmChange version='0.6'/>");
  }

  private void write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), content);
  }
}
