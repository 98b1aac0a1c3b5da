package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.CairnMap;
import cairn.Place;
import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetTest {
  @TempDir Path folder;

  @Test
  void everyFileAndColumnOfAFolderIsRead() throws IOException {
    Path lake = folder.resolve("lake");
    write(lake.resolve("a.parquet"), 1, "");
    write(lake.resolve("north/b.parquet"), 2, "");
    assertThat(TestBuilds.load(TestBuilds.build(lake, PartitionSizes.DEFAULT)).info().arcCount())
        .isEqualTo(2);
    write(lake.resolve("south/c.parquet"), 3, "required int64 reverse_cost;");
    assertThatThrownBy(() -> TestBuilds.build(lake, PartitionSizes.DEFAULT))
        .hasMessageContaining("'reverse_cost' must be a number, but is empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(TIMESTAMP(NANOS,false))", "(TIME(MICROS,true))", "(TIMESTAMP(MICROS,true))"})
  void aColumnThatCannotBeReadMattersOnlyIfItIsUsed(String type) throws IOException {
    Path lake = folder.resolve("lake");
    write(lake.resolve("area=north/a.parquet"), 1, "required int64 seen " + type + ";");
    write(
        lake.resolve("area=south/b.parquet"),
        2,
        type.contains("STAMP(MICROS") ? "required int64 seen;" : "");
    CairnMap map = TestBuilds.load(TestBuilds.build(lake, PartitionSizes.DEFAULT));
    assertThat(map.route(Place.vertex(1), Place.vertex(3)).cost()).isEqualByComparingTo("10");
    assertThatThrownBy(
            () -> TestBuilds.build(lake, PartitionSizes.DEFAULT, "--cost-column", "seen"))
        .hasMessageContainingAll(
            "a.parquet: the column 'seen' is needed", "its type (TIME", "is unsupported");
  }

  /** The five files hold the same road, and two of them have two row groups. */
  @Test
  void edgesAndNodesFromDuckDbAndArrowMakeAMap() throws IOException {
    Path samples = Path.of("src/test/resources/parquet");
    Path file = folder.resolve("map.cairn");
    TestBuilds.run(
        samples.resolve("edges"),
        file,
        new PartitionSizes(1000, 1 << 18, 64, 3),
        "--nodes",
        samples.resolve("nodes.parquet").toString());
    CairnMap map = TestBuilds.load(file);
    assertThat(map.info().arcCount()).isEqualTo(500);
    assertThat(map.route(Place.at(0, 0), Place.vertex(100)).cost()).isEqualByComparingTo("175");
  }

  @Test
  void aFolderNamedForAKeyGivesItsValueToItsRows() throws IOException {
    Path lake = folder.resolve("lake");
    write(lake.resolve("Toll=1%2E5/a.parquet"), 1, "");
    write(lake.resolve("Toll=2/b.parquet"), 2, "");
    CairnMap map =
        TestBuilds.load(TestBuilds.build(lake, PartitionSizes.DEFAULT, "--cost-column", "toll"));
    assertThat(map.route(Place.vertex(1), Place.vertex(3)).cost()).isEqualByComparingTo("3.5");
    write(lake.resolve("Toll=__HIVE_DEFAULT_PARTITION__/c.parquet"), 3, "");
    assertThatThrownBy(
            () -> TestBuilds.build(lake, PartitionSizes.DEFAULT, "--cost-column", "toll"))
        .hasMessageContaining("c.parquet, row 1: 'toll' must be a number, but is empty");
  }

  @Test
  void aFileThatIsCutShortIsSaidToBe() throws IOException {
    Path file = write(folder.resolve("a.parquet"), 1, "");
    Files.delete(folder.resolve(".a.parquet.crc"));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200));
    assertThatThrownBy(() -> TestBuilds.build(file, PartitionSizes.DEFAULT))
        .hasMessageContaining("a.parquet: cannot be read as Parquet, and may be cut short");
  }

  @ParameterizedTest
  @CsvSource({
    "_delta_log/0.json, Delta",
    ".hoodie/hoodie.properties, Hudi",
    "metadata/v1.metadata.json, Iceberg"
  })
  void aTableWithOldVersionsIsRefusedFromAboveAndFromWithin(String marker, String format)
      throws IOException {
    Path table = folder.resolve("lake/roads");
    write(table.resolve("data/area=north/a.parquet"), 1, "");
    Files.createDirectories(table.resolve(marker).getParent());
    Files.writeString(table.resolve(marker), "{}");
    for (Path input :
        List.of(
            table,
            table.getParent(),
            table.resolve("data/area=north"),
            table.resolve("data/area=north/a.parquet"))) {
      assertThatThrownBy(() -> TestBuilds.build(input, PartitionSizes.DEFAULT))
          .hasMessageContainingAll(format + " table", "MapBuild");
    }
  }

  /** Writes one edge from a vertex to the next, with 5 in every other column. */
  private static Path write(Path file, long source, String moreColumns) throws IOException {
    MessageType schema =
        MessageTypeParser.parseMessageType(
            "message edge { required int64 source; required int64 target; required int64 cost; "
                + moreColumns
                + " }");
    try (ParquetWriter<Group> out =
        ExampleParquetWriter.builder(new org.apache.hadoop.fs.Path(file.toString()))
            .withType(schema)
            .build()) {
      Group row = new SimpleGroup(schema).append("source", source).append("target", source + 1);
      IntStream.range(2, schema.getFieldCount()).forEach(column -> row.add(column, 5L));
      out.write(row);
    }
    return file;
  }
}
