package cairn.query.search;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.format.MapFile;
import cairn.map.MapReader;
import cairn.map.graph.Adjacency;
import cairn.map.graph.Distance;
import cairn.map.graph.Terminals;
import cairn.map.graph.Vertex;
import cairn.pipeline.TestBuilds;
import cairn.pipeline.TestGraph;
import cairn.pipeline.model.PartitionSizes;
import cairn.storage.Storage;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PotentialTest {
  @Test
  void boundsAreFeasibleOnEveryArc(@TempDir Path folder) throws IOException {
    TestGraph graph = TestGraph.random(11, 3000, random -> random.nextInt(50));
    try (MapFile file =
        new MapFile(Storage.of(TestBuilds.build(folder, graph, PartitionSizes.DEFAULT)), 1 << 24)) {
      MapReader map = file.newReader();
      int[] island = verticesOfFirstIsland(map, map.cellCount());
      Potential potential =
          new LandmarkPotential(map.landmarks(), map.metric(), map.metric().newOverlay());
      Random random = new Random(1);
      long highest = 0;
      for (int wanted : new int[] {Strategy.DYNAMIC, 1, 4, 16, 16, 16}) {
        int target = island[random.nextInt(island.length)];
        potential.start(
            new Terminals().add(island[random.nextInt(island.length)], 0),
            new Terminals().add(target, 0),
            wanted);
        potential.evaluate(target);
        assertThat(potential.toTarget()).isZero();
        for (int tail : island) {
          potential.evaluate(tail);
          long ahead = potential.toTarget();
          long behind = potential.fromSource();
          highest = Math.max(highest, ahead < Distance.LIMIT ? ahead : 0);
          Adjacency out = map.metric().graph(Vertex.cell(tail)).out();
          for (int arc = out.firstOut()[Vertex.local(tail)];
              arc < out.firstOut()[Vertex.local(tail) + 1];
              arc++) {
            potential.evaluate(out.head()[arc]);
            assertThat(out.length()[arc] - ahead + potential.toTarget()).isNotNegative();
            assertThat(out.length()[arc] + behind - potential.fromSource()).isNotNegative();
          }
        }
      }
      assertThat(highest).as("zero would be feasible too").isGreaterThan(300);
    }
  }

  private static int[] verticesOfFirstIsland(MapReader map, int cells) throws IOException {
    IntArrayList vertices = new IntArrayList();
    for (int cell = 0; cell < cells; cell++) {
      for (int local = 0;
          map.landmarks().ofCell(cell).island() == 1 && local < map.metric().graph(cell).size();
          local++) {
        vertices.add(Vertex.of(cell, local));
      }
    }
    return vertices.toIntArray();
  }
}
