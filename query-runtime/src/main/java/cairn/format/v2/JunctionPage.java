package cairn.format.v2;

import cairn.format.file.MalformedPageException;
import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.Weighting;
import cairn.map.graph.Vertex;
import java.util.Arrays;

/** The layout of a {@link JunctionGraph}. */
final class JunctionPage {
  private static final int MOST = Integer.MAX_VALUE;

  private JunctionPage() {}

  static PageWriter write(PageWriter page, JunctionGraph graph, int cell, Weighting weighting) {
    page.column(graph.junctionCount())
        .column(References.encode(graph.tail(), 0))
        .ints(graph.states())
        .ints(graph.centimetres());
    Numbers[] columns = new Numbers[6];
    Arrays.setAll(columns, i -> new Numbers());
    for (int d = 0; d < graph.tail().length; d++) {
      if (graph.states()[d] == 0) {
        continue;
      }
      // The way back is mostly as the way there, and is stored against it.
      boolean twin = d % 2 == 1 && graph.states()[d - 1] > 0;
      long time = graph.centiseconds()[d];
      long excess = excess(graph, d, weighting);
      columns[twin ? 2 : 0].add(twin ? Numbers.zigzag(time - graph.centiseconds()[d - 1]) : time);
      columns[twin ? 3 : 1].add(
          Numbers.zigzag(twin ? excess - excess(graph, d - 1, weighting) : excess));
      if (graph.isCut(d)) {
        columns[4].add(Numbers.zigzag(Vertex.cell(graph.foreign()[d]) - cell));
        columns[5].add(Vertex.local(graph.foreign()[d]));
      }
    }
    Arrays.stream(columns).forEach(page::column);
    JunctionGraph.Turns turns = graph.turns();
    return page.ints(turns.kindOf())
        .column(Arrays.stream(turns.weight()).mapToLong(weight -> weight + 1L).toArray())
        .ints(turns.centiseconds())
        .ints(turns.state());
  }

  static JunctionGraph read(PageReader page, int cell, int cellCount, Weighting weighting) {
    int junctionCount = PageReader.below(page.column(1)[0], Vertex.MAX_CELL_SIZE + 1);
    int[] tail = References.decode(page.column(), 0, junctionCount);
    int[] states = page.ints(tail.length, Vertex.MAX_CELL_SIZE + 1);
    int[] centimetres = page.ints(MOST);
    MalformedPageException.check(tail.length == 2 * centimetres.length, "an edge has no length");
    long[] times = page.column();
    long[] excesses = page.column(times.length);
    long[] twinTimes = page.column();
    long[] twinExcesses = page.column(twinTimes.length);
    long[] cells = page.column();
    int[] places = page.ints(cells.length, Vertex.MAX_CELL_SIZE);
    JunctionGraph graph =
        new JunctionGraph(
            junctionCount,
            tail,
            states,
            new int[tail.length],
            new int[tail.length],
            centimetres,
            new int[tail.length],
            readTurns(page));
    int first = 0;
    int second = 0;
    int cut = 0;
    long time = 0;
    long excess = 0;
    for (int d = 0; d < tail.length; d++) {
      if (states[d] == 0) {
        continue;
      }
      boolean twin = d % 2 == 1 && states[d - 1] > 0;
      time = twin ? time + Numbers.unzigzag(twinTimes[second]) : times[first];
      excess =
          twin
              ? excess + Numbers.unzigzag(twinExcesses[second++])
              : Numbers.unzigzag(excesses[first++]);
      graph.centiseconds()[d] = natural(time);
      graph.weight()[d] = natural(excess + weighting.cost(0, time, centimetres[d / 2]));
      if (graph.isCut(d)) {
        int other = PageReader.below(cell + Numbers.unzigzag(cells[cut]), cellCount);
        MalformedPageException.check(
            other != cell && tail[d] != tail[d ^ 1], "a cut edge has no end in the cell, or both");
        graph.foreign()[d] = Vertex.of(other, places[cut++]);
      }
    }
    return graph;
  }

  private static JunctionGraph.Turns readTurns(PageReader page) {
    int[] kindOf = page.ints(MOST);
    int[] weight = page.ints(MOST);
    Arrays.setAll(weight, kind -> weight[kind] - 1);
    return new JunctionGraph.Turns(
        kindOf,
        weight,
        page.ints(weight.length, MOST),
        page.ints(weight.length, Vertex.MAX_CELL_SIZE));
  }

  /** Returns what a direction's weight adds to its cost. */
  private static long excess(JunctionGraph graph, int d, Weighting weighting) {
    return graph.weight()[d]
        - weighting.cost(0, graph.centiseconds()[d], graph.centimetres()[d / 2]);
  }

  private static int natural(long value) {
    MalformedPageException.check(value >= 0 && value <= MOST, "a number is out of range");
    return (int) value;
  }
}
