package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.ingest.dimacs.DimacsFuzz;
import cairn.pipeline.ingest.osm.ChangeFuzz;
import cairn.pipeline.ingest.osm.PbfFuzz;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The seeds of bench/fuzz and what it has found, as they are and with seeded damage. */
class FuzzTest {
  @ParameterizedTest
  @ValueSource(strings = {"pbf", "change", "dimacs"})
  void parsersReadOrRefusePlainly(String parser) throws IOException {
    File[] files =
        Path.of(System.getProperty("cairn.root"), "pipeline/src/test/resources/fuzz", parser)
            .toFile()
            .listFiles();
    assertThat(files).isNotEmpty();
    for (File file : files) {
      Random random = new Random(1);
      for (int round = 0; round < 50; round++) {
        byte[] input = Files.readAllBytes(file.toPath());
        input[random.nextInt(input.length)] ^= (byte) round;
        if (parser.equals("pbf")) {
          PbfFuzz.fuzzerTestOneInput(input);
        } else if (parser.equals("change")) {
          ChangeFuzz.fuzzerTestOneInput(input);
        } else {
          DimacsFuzz.fuzzerTestOneInput(input);
        }
      }
    }
  }
}
