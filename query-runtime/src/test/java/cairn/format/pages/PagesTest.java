package cairn.format.pages;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.Summary;
import cairn.map.geo.Line;
import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Distance;
import cairn.map.graph.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PagesTest {
  private final Random random = new Random(2);

  @Test
  void aCellKeepsEveryArcWithItsLoopsAndTwins() {
    for (int round = 0; round < 300; round++) {
      int size = 1 + random.nextInt(round % 2 == 0 ? 4 : 256);
      ArcList out = new ArcList(0);
      ArcList in = new ArcList(0);
      for (int arc = random.nextInt(3 * size); arc > 0; arc--) {
        int tail = Vertex.of(random.nextInt(5) == 0 ? random.nextInt(9) : 4, random.nextInt(size));
        int head = Vertex.of(random.nextInt(5) == 0 ? random.nextInt(9) : 4, random.nextInt(size));
        long length = new long[] {0, 7, random.nextInt(5000), Integer.MAX_VALUE}[random.nextInt(4)];
        if (Vertex.cell(tail) == 4) {
          out.add(Vertex.local(tail), head, length);
        }
        if (Vertex.cell(head) == 4) {
          in.add(Vertex.local(head), tail, length);
        }
      }
      CellGraph cell = new CellGraph(4, out.byTail(size), in.byTail(size));
      CellGraph read =
          GraphPage.read(PageReader.of(GraphPage.write(new PageWriter(), cell).toBytes()), 4, 9);
      assertThat(arcs(read.out())).isEqualTo(arcs(cell.out()));
      assertThat(arcs(read.in())).isEqualTo(arcs(cell.in()));
    }
  }

  @Test
  void landmarkDistancesStayExactPast32BitsAndWhereThereIsNoPath() {
    for (int border : new int[] {0, 1, 30, 256}) {
      long[][] distances = new long[5][];
      Arrays.setAll(
          distances,
          l ->
              random
                  .longs(2L * border, 0, 1L << 50)
                  .map(d -> d % 4 < l ? Distance.UNREACHABLE : d)
                  .toArray());
      LandmarkPage page = new LandmarkPage(3, border, distances);
      assertThat(LandmarkPage.read(PageReader.of(page.toPage()), 5, 256))
          .usingRecursiveComparison()
          .isEqualTo(page);
    }
  }

  @Test
  void idsMaySpanAllOfALong() {
    long[] ids = {Long.MIN_VALUE, -1, 5, Long.MAX_VALUE};
    assertThat(IdPage.read(PageReader.of(IdPage.write(ids, 1)))).isEqualTo(ids);
    IdIndexPage index = new IdIndexPage(ids, new int[] {7, 7, 0, 7});
    assertThat(IdIndexPage.read(PageReader.of(index.toPage()), 8))
        .usingRecursiveComparison()
        .isEqualTo(index);
  }

  @Test
  void coordinatesKeepEveryDigit() {
    for (int unit : new int[] {1, 10, 10_000_000}) {
      Line page =
          new Line(new int[] {-900_000_000, 3 * unit}, new int[] {1_800_000_000, -17 * unit});
      assertThat(CoordinatePage.read(PageReader.of(CoordinatePage.write(page))))
          .usingRecursiveComparison()
          .isEqualTo(page);
    }
  }

  @Test
  void theSummaryAndTheIslandsComeBackWhole() {
    Summary summary =
        new Summary(5, 1L << 33, 16, -4, 9, 2, 3, 5, Map.of("seed", "1", "credit", "©"));
    assertThat(SummaryPage.read(PageReader.of(SummaryPage.write(summary)))).isEqualTo(summary);
    int[][] islands = {{256, 3}, {700}};
    assertThat(IslandPage.read(PageReader.of(IslandPage.write(islands)), 3))
        .containsExactly(islands);
  }

  private static List<String> arcs(Adjacency arcs) {
    List<String> all = new ArrayList<>();
    for (int v = 0; v < arcs.vertexCount(); v++) {
      for (int arc = arcs.firstOut()[v]; arc < arcs.firstOut()[v + 1]; arc++) {
        all.add(v + ">" + arcs.head()[arc] + ":" + arcs.length()[arc]);
      }
    }
    Collections.sort(all);
    return all;
  }
}
