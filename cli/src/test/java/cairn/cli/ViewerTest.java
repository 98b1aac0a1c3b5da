package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewerTest {
  @TempDir Path folder;

  @Test
  void aTripThatLandmarksRuleOutHasNoSearchToShow() throws Exception {
    Path file = folder.resolve("trap.cairn");
    Run.cairn(
            "build",
            Files.writeString(
                folder.resolve("trap.csv"),
                "u,v,cost,x1,y1,x2,y2\n1,2,1,0,0,0,0.01\n2,1,1,0,0.01,0,0\n2,3,1,0,0.01,0,0.02\n"),
            "--out",
            file)
        .ok();
    try (Served viewer = new Served(file)) {
      JsonNode answer = viewer.json("route.json?from=0.019,0&to=0.001,0&search=alt");
      assertThat(answer.get("status").asText()).isEqualTo("NO_ROUTE");
      assertThat(answer.get("unreached").asInt()).isOne();
      assertThat(answer.get("obstacle").asText()).contains("way");
    }
  }

  @Test
  void theFirstViewLeavesOutAFarOutpostAlsoAcrossTheDateLine() throws Exception {
    StringBuilder rows = new StringBuilder("u,v,cost,x1,y1,x2,y2\n0,999,1,179.9,10,170,30\n");
    for (int i = 0; i < 200; i++) {
      rows.append("%s,%s,1,%s,10,%s,10\n".formatted(i, i + 1, east(i), east(i + 1)));
    }
    Path file = folder.resolve("outpost.cairn");
    Run.cairn("build", Files.writeString(folder.resolve("outpost.csv"), rows), "--out", file).ok();
    try (Served viewer = new Served(file)) {
      assertThat(viewer.json("map.json").get("home")).hasToString("[10.0,179.9,10.0,180.1]");
    }
  }

  private static double east(int step) {
    return Math.IEEEremainder(179_900 + step, 360_000) / 1000;
  }
}
