package cairn.pipeline.release;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.TestBuilds;
import cairn.pipeline.TestGraph;
import cairn.pipeline.model.PartitionSizes;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The test by which a night decides whether all of last night's trips must be asked again. */
class TripScreeningTest {
  private static final int REGION = 50;

  @TempDir static Path folder;

  private static TestGraph monday;
  private static byte[] before;

  /**
   * A town; a village with one road in and one out, each of two one-way arcs; a farm; and an islet.
   */
  @BeforeAll
  static void buildMonday() throws IOException {
    monday =
        new TestGraph(1067)
            .lattice(1, 30, new Random(1))
            .lattice(901, 10, new Random(2))
            .lattice(1004, 8, new Random(3))
            .arc(1, 1001, 9)
            .arc(1001, 901, 9)
            .arc(1000, 1002, 9)
            .arc(1002, 30, 9)
            .arc(900, 1003, 9)
            .arc(1003, 900, 9);
    before = build(monday);
  }

  @ParameterizedTest
  @CsvSource({"1, 1001, true", "1002, 30, true", "900, 1003, false", "400, 401, false"})
  void aLostRoadIsSuspectOnlyIfARegionLiesBehindIt(long a, long b, boolean suspect)
      throws IOException {
    byte[] after =
        build(
            monday.edited(
                1067,
                arc -> arc[0] + arc[1] == a + b && (arc[0] == a || arc[0] == b) ? -1 : arc[2]));

    assertThat(compare(after).mayCutOff(List.of(a, b), REGION)).isEqualTo(suspect);
  }

  @Test
  void soIsARegionThatIsGone() throws IOException {
    assertThat(
            compare(build(monday.edited(1003, arc -> arc[0] > 1003 ? -1 : arc[2])))
                .mayCutOff(List.of(1010L), REGION))
        .isTrue();
  }

  private static byte[] build(TestGraph graph) throws IOException {
    return Files.readAllBytes(
        TestBuilds.build(folder, graph, PartitionSizes.DEFAULT, "--landmarks=2"));
  }

  private static TripComparison compare(byte[] after) throws IOException {
    return TripComparison.of(
        TripComparison.Routable.in(Storage.of(ByteBuffer.wrap(before))),
        TripComparison.Routable.in(Storage.of(ByteBuffer.wrap(after))));
  }
}
