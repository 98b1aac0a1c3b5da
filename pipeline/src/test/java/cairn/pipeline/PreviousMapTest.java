package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.oracle.RandomTown;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviousMapTest {
  @Test
  void aForgottenOptionIsWarnedOf(@TempDir Path folder) throws IOException {
    Path town = new RandomTown(1, 4).write(folder.resolve("town.osm"));
    Path before = TestBuilds.build(town, PartitionSizes.DEFAULT, "--driving-side", "left");
    BuildReport night =
        TestBuilds.run(
            town,
            folder.resolve("night.cairn"),
            PartitionSizes.DEFAULT,
            "--previous",
            before.toString());
    assertThat(night.diagnostics().warnings())
        .singleElement()
        .asString()
        .startsWith("the driving side is 'right'")
        .endsWith("is 'left'");
  }
}
