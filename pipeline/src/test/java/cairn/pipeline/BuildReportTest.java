package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.model.PartitionSizes;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildReportTest {
  @TempDir Path folder;

  @Test
  void earlierNamesStayBesideTodaysAndNoStageCountsTwice() throws IOException {
    TestGraph graph = TestGraph.random(5, 200, random -> 1 + random.nextInt(500));
    BuildReport report =
        TestBuilds.run(
            Files.writeString(folder.resolve("g.gr"), graph.dimacs()),
            folder.resolve("map.cairn"),
            PartitionSizes.DEFAULT);
    JsonNode json = new ObjectMapper().readTree(report.json());

    JsonNode stages = json.get("stage_seconds");
    assertThat(stages.fieldNames())
        .toIterable()
        .containsExactly(
            "ingest", "partition", "cells", "components", "overlay", "landmarks", "emit");
    assertThat(json.get("seconds").fieldNames())
        .toIterable()
        .containsExactly("ingest", "tiles", "cells", "components", "border", "landmarks", "emit");
    assertThat(json.get("seconds")).containsExactlyElementsOf(stages);
    long parts = json.at("/counts/parts").asLong();
    assertThat(parts).isPositive().isEqualTo(json.at("/counts/regions").asLong());

    double total = 0;
    for (JsonNode seconds : stages) {
      total += seconds.asDouble();
    }
    StringWriter text = new StringWriter();
    report.printText(new PrintWriter(text));
    assertThat(text.toString())
        .contains(String.format(Locale.ROOT, "built in %.1f s", total))
        .containsPattern(
            "regions " + parts + ", islands \\d+, landmarks \\d+, parts " + parts + "\\R");
  }
}
