package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.CairnMap;
import cairn.Place;
import cairn.Point;
import cairn.io.BadInputException;
import cairn.pipeline.model.PartitionSizes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimacsInputTest {
  private static final String GRAPH = "c a triangle\np sp 3 3\na 1 2 10\na 2 3 20\na 3 1 30\n";
  private static final PartitionSizes SHORT_SPLITS = new PartitionSizes(7, 200, 12, 2);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p sp 3 2/a 1 2 5/            | line 1: this line declares 2 arcs, but the file has 1
          c/p sp 3 0/a 1 2 5/          | line 2: this line declares 0 arcs, but the file has 1
          p sp 3 2/a 1 2 5/a 2         | line 3: expected 'a TAIL HEAD LENGTH', found 'a 2'; the file may be cut short
          p sp 3 2//c/a 1 2 -5/a 9 9 9 | line 4: a length must be a whole number from 0 to 2147483647, but is '-5'
          p sp 3 1/a 1 2 2147483648/   | line 2: a length must be
          p sp 3 1/a 1 2 1.5/          | line 2: a length must be
          p sp 3 1/a 1 4 5/            | line 2: a vertex id must be a whole number from 1 to 3, but is '4'
          p sp 3 1/a 0 1 5/            | line 2: a vertex id must be
          p sp 3 1/a 1 2 5/p sp 3 1/   | line 3: a second problem line
          p sp 0 0/                    | line 1: expected 'p sp VERTICES ARCS' with 1 to
          p aux sp co 1/v 1 0 0/       | line 1: this is a coordinate file
          p max 3 1/a 1 2 5/           | line 1: not a DIMACS graph file
          """)
  void aBadGraphIsRefusedWithItsLineAndTheOldMapStays(String lines, String message)
      throws IOException {
    Path input = Files.writeString(folder.resolve("bad.gr"), lines.replace('/', '\n'));
    Path old = Files.writeString(folder.resolve("map.cairn"), "last night's");
    assertThatThrownBy(() -> TestBuilds.build(input, SHORT_SPLITS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("bad.gr, " + message);
    assertThat(old).hasContent("last night's");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("bad.gr", "map.cairn");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p aux sp co 2/v 1 0 0/v 2 0 0/            | line 1: these are coordinates for 2 vertices
          p aux sp co 3/v 1 0 0/v 2 0 0/v 1 5 5/    | line 4: vertex 1 has coordinates already
          p aux sp co 3/v 1 0 0/v 2 0 91000000/     | line 3: a latitude, in millionths of a degree, must be
          p sp 3 0/                                 | line 1: this is a graph file
          """)
  void badCoordinatesAreRefusedWithTheirLine(String lines, String message) throws IOException {
    Path coordinates = Files.writeString(folder.resolve("bad.co"), lines.replace('/', '\n'));
    Path input = Files.writeString(folder.resolve("good.gr"), GRAPH);
    assertThatThrownBy(
            () -> TestBuilds.build(input, SHORT_SPLITS, "--coordinates", coordinates.toString()))
        .hasMessageContaining("bad.co, " + message);
  }

  @Test
  void aCutGzipFileIsRefused() throws Exception {
    byte[] whole = compressed("gz", TestGraph.random(1, 3000, random -> 5).dimacs());
    for (int length : new int[] {whole.length / 2, whole.length - 3}) {
      Path input = Files.write(folder.resolve("cut.gr.gz"), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> TestBuilds.build(input, PartitionSizes.DEFAULT))
          .hasMessageMatching(".*cut.gr.gz, line \\d+: the compressed data is cut short.*");
    }
  }

  @Test
  void howAFileWasSavedChangesNothing() throws Exception {
    byte[] expected = mapOf(GRAPH.getBytes(StandardCharsets.UTF_8));
    for (String text :
        List.of(
            "\ufeff" + GRAPH.replace("\n", "\r\n"),
            GRAPH.replace(" ", "\t ").replace("\n", "\n\n "),
            GRAPH.replace('\n', '\r'),
            GRAPH.strip())) {
      assertThat(mapOf(text.getBytes(StandardCharsets.UTF_8))).as(text).isEqualTo(expected);
    }
    assertThat(mapOf(GRAPH.getBytes(StandardCharsets.UTF_16))).isEqualTo(expected);
    for (String compression : List.of("gz", "bzip2", "xz", "zstd")) {
      assertThat(mapOf(compressed(compression, GRAPH))).as(compression).isEqualTo(expected);
    }
  }

  @Test
  void theMapDoesNotDependOnHowTheInputIsSplit() throws IOException {
    TestGraph graph = TestGraph.random(2, 800, random -> random.nextInt(99));
    byte[] fromMany = Files.readAllBytes(TestBuilds.build(folder, graph, TestBuilds.FINE));
    assertThat(TestBuilds.build(folder, graph, new PartitionSizes(1 << 20, 200, 12, 2)))
        .hasBinaryContent(fromMany);
  }

  @Test
  void coordinatesFollowTheirVertices() throws IOException {
    Path places =
        Files.writeString(
            folder.resolve("a b:c.co"),
            "p aux sp co 3\nv 3 -5 6\nv 1 -73530767 41085396\nv 2 3 4\n");
    Path input = Files.writeString(folder.resolve("good.gr"), GRAPH);
    try (CairnMap map =
        CairnMap.open(TestBuilds.build(input, SHORT_SPLITS, "--coordinates", places.toString()))) {
      assertThat(map.route(Place.vertex(3), Place.vertex(1)).points())
          .containsExactly(new Point(0.000006, -0.000005), new Point(41.085396, -73.530767));
    }
  }

  private byte[] mapOf(byte[] content) throws IOException {
    return Files.readAllBytes(
        TestBuilds.build(Files.write(folder.resolve("in.gr"), content), SHORT_SPLITS));
  }

  private static byte[] compressed(String compression, String text) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(compression, bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }
}
