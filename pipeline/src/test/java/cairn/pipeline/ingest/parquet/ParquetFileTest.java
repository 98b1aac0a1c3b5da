package cairn.pipeline.ingest.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.WKBReader;

/** The script beside the samples says what they hold. */
class ParquetFileTest {
  private static final Path SAMPLES = Path.of("src/test/resources/parquet");
  private static final Configuration HADOOP = new Configuration();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "duckdb-snappy",
        "duckdb-v2-brotli",
        "duckdb-v2-lz4",
        "arrow-1.0-gzip",
        "arrow-2.0-zstd"
      })
  void everyWriterCodecAndEncodingGivesTheSameRows(String sample) throws Exception {
    List<Map<String, Object>> rows = rows(SAMPLES.resolve("edges/" + sample + ".parquet"));
    assertThat(rows).hasSize(100);
    for (long i = 0; i < 100; i++) {
      Map<String, Object> row = rows.get((int) i);
      assertThat(row)
          .containsEntry("source", BigInteger.valueOf(i))
          .containsEntry("target", BigInteger.valueOf(i + 1))
          .containsEntry("cost", new BigDecimal(i % 4 + ".25"))
          .containsEntry("osmid", List.of(i, i + 1))
          .containsEntry("grade", i / 8.0)
          .doesNotContainKey("toll");
      assertThat(row.get("name")).isEqualTo(i % 10 > 0 ? "Rue " + i % 3 : null);
      assertThat(new WKBReader().read((byte[]) row.get("geometry")).getCoordinate().x)
          .isEqualTo(i / 1000.0);
    }
  }

  @Test
  void logicalTypesKeepTheirValues() {
    assertThat(rows(SAMPLES.resolve("types.parquet")))
        .containsExactly(
            Map.ofEntries(
                Map.entry("u32", new BigInteger("4294967295")),
                Map.entry("u64", new BigInteger("18446744073709551615")),
                Map.entry("i8", -5L),
                Map.entry("d32", new BigDecimal("-1.5")),
                Map.entry("d64", new BigDecimal("-2.25")),
                Map.entry("d128", new BigDecimal("-3.125")),
                Map.entry("uuid", "00112233-4455-6677-8899-aabbccddeeff"),
                Map.entry("day", LocalDate.of(2026, 3, 4)),
                Map.entry("truth", true),
                Map.entry("choice", "b"),
                Map.entry("rules", List.of(Map.of("at", 0.5, "modes", List.of("car")))),
                Map.entry("empty", List.of())));
  }

  @Test
  void olderListsAndHadoopsFramesOfLz4AreRead() throws IOException {
    MessageType schema =
        MessageTypeParser.parseMessageType(
            "message old { repeated int32 bare; required binary name (UTF8); required group pairs (LIST) { repeated group array { required int32 a; } } }");
    Path file = folder.resolve("old.parquet");
    String name = "road ".repeat(100_000);
    try (ParquetWriter<Group> out =
        ExampleParquetWriter.builder(new org.apache.hadoop.fs.Path(file.toString()))
            .withType(schema)
            .withCompressionCodec(CompressionCodecName.LZ4)
            .build()) {
      Group row = new SimpleGroup(schema).append("bare", 1).append("bare", 2).append("name", name);
      row.addGroup("pairs").addGroup("array").add("a", 3);
      out.write(row);
    }
    assertThat(rows(file))
        .containsExactly(
            Map.of("bare", List.of(1L, 2L), "name", name, "pairs", List.of(Map.of("a", 3L))));
  }

  @Test
  void whatCannotBeReadIsNamed() throws IOException {
    ParquetFile types = open(SAMPLES.resolve("types.parquet"));
    assertThat(types.obstacle("span")).contains("its type (INTERVAL)");
    assertThat(types.obstacle("clock")).contains("its type (TIME)");
    assertThat(types.obstacle("anything").orElseThrow()).contains("VARIANT");
    assertThat(
            open(withFirstChunk(chunk -> chunk.setCodec(CompressionCodec.LZO))).obstacle("source"))
        .contains("its codec (LZO)");

    byte[] bytes = sample();
    bytes[3] = bytes[bytes.length - 1] = 'E';
    assertThatThrownBy(() -> rows(saved(bytes)))
        .hasMessageContaining("encrypted Parquet is unsupported");
  }

  @Test
  void anEncodingOfTheFutureIsUnsupported() throws IOException {
    byte[] bytes = sample();
    // In the first page's header: a struct, 40 values, and BYTE_STREAM_SPLIT, which is 9.
    int place = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("\u0015\u0050\u0015\u0012");
    bytes[place + 3] = 2 * 40;
    assertThatThrownBy(() -> rows(saved(bytes)))
        .hasMessageContaining("a recent encoding or codec is unsupported");
  }

  @Test
  void damageIsCalledDamage() throws IOException {
    byte[] bytes = sample();
    bytes[60] ^= 1;
    assertThatThrownBy(() -> rows(saved(bytes))).hasMessageContainingAll("damaged", "checksum");
    assertThatThrownBy(() -> rows(withFirstChunk(chunk -> chunk.setTotal_compressed_size(1 << 30))))
        .hasMessageContaining("a part lies outside the file");
  }

  private static byte[] sample() throws IOException {
    return Files.readAllBytes(SAMPLES.resolve("edges/arrow-1.0-gzip.parquet"));
  }

  private Path saved(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("changed.parquet"), bytes);
  }

  private Path withFirstChunk(Consumer<ColumnMetaData> change) throws IOException {
    byte[] bytes = sample();
    int length = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(bytes.length - 8);
    int start = bytes.length - 8 - length;
    FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(bytes, start, length));
    // This version of Thrift cannot write the types that it does not know.
    footer.getSchema().forEach(SchemaElement::unsetLogicalType);
    footer.unsetColumn_orders();
    change.accept(footer.getRow_groups().get(0).getColumns().get(0).getMeta_data());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, start);
    Util.writeFileMetaData(footer, out);
    out.write(
        ByteBuffer.allocate(8)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(out.size() - start)
            .put(bytes, 0, 4)
            .array());
    return saved(out.toByteArray());
  }

  private static ParquetFile open(Path file) {
    return ParquetFile.open(InputFile.at(Location.of(file.toString(), HADOOP)));
  }

  /** Returns every column that can be read. */
  private static List<Map<String, Object>> rows(Path path) {
    ParquetFile file = open(path);
    List<String> columns =
        file.columnNames().stream().filter(name -> file.obstacle(name).isEmpty()).toList();
    List<Map<String, Object>> rows = new ArrayList<>();
    file.rowGroups().forEach(group -> file.rows(group, columns).forEachRemaining(rows::add));
    return rows;
  }
}
