package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file that is parsed in many splits reads as it does in one. */
class LargeCsvTest {
  private static final PartitionSizes SPLIT =
      new PartitionSizes(
          300,
          PartitionSizes.DEFAULT.tileSize(),
          PartitionSizes.DEFAULT.cellSize(),
          PartitionSizes.DEFAULT.levelBits());
  private static final List<String> NAMES =
      List.of(
          "plain",
          "5\" wide",
          "\"two\r\nlines, and \"\"quotes\"\"\"",
          "\"1,2,3\n4,5,6\n\"",
          "\"\"",
          "");
  private static final String TABLE =
      IntStream.range(0, 200)
          .mapToObj(
              v ->
                  "%d,%d,%d,%s%s"
                      .formatted(
                          v, v + 1, v % 7, NAMES.get(v % NAMES.size()), v % 5 == 0 ? "\r\n" : "\n"))
          .collect(Collectors.joining("", "\ufeffA title\nu,v,cost,note\n", ""));

  @TempDir Path folder;

  @Test
  void theMapIsTheSame() throws IOException {
    Path file = Files.writeString(folder.resolve("e.csv"), TABLE);
    byte[] whole = Files.readAllBytes(TestBuilds.build(file, PartitionSizes.DEFAULT));
    assertThat(TestBuilds.build(file, SPLIT)).hasBinaryContent(whole);
  }

  @Test
  void aFaultNamesItsLine() throws IOException {
    Path file = Files.writeString(folder.resolve("e.csv"), TABLE + "7,8,dear,\n");
    assertThatThrownBy(() -> TestBuilds.build(file, SPLIT))
        .hasMessageContaining("line " + (TABLE.lines().count() + 1) + ": 'cost'");
  }
}
