package cairn.format;

import static cairn.format.MalformedPageException.check;
import static cairn.format.PageReader.below;

import cairn.geo.Line;
import cairn.graph.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every road that has an arc out of one cell, each with all of its arcs. No search reads it. */
public final class RoadPage {
  private RoadPage() {}

  public static byte[] write(int cell, List<Road> roads) {
    Map<String, Integer> names = new LinkedHashMap<>();
    for (Road road : roads) {
      names.putIfAbsent(road.name(), names.size());
    }
    PageWriter page = new PageWriter().texts(new ArrayList<>(names.keySet()));
    page.rising(roads.stream().mapToLong(Road::wayId).toArray());
    page.wandering(roads.stream().mapToLong(road -> names.getOrDefault(road.name(), 0)).toArray());
    page.column(roads.stream().mapToLong(road -> road.ferry() ? 1 : 0).toArray());
    page.column(roads.stream().mapToLong(Road::centimetres).toArray());
    page.column(roads.stream().mapToLong(road -> road.passages().size()).toArray());
    page.column(roads.stream().mapToLong(road -> road.line().size()).toArray());
    page.wandering(
        roads.stream()
            .flatMapToInt(road -> Arrays.stream(road.line().latitude()))
            .asLongStream()
            .toArray());
    page.wandering(
        roads.stream()
            .flatMapToInt(road -> Arrays.stream(road.line().longitude()))
            .asLongStream()
            .toArray());
    writePassages(page, cell, roads);
    return page.toBytes();
  }

  /**
   * A passage is stored against the one before it, turned round: the two directions of an ordinary
   * road then cost a few bits more than one. Its cost is the road's length or its time, as a rule.
   */
  private static void writePassages(PageWriter page, int cell, List<Road> roads) {
    boolean byTime =
        roads.stream()
            .allMatch(
                road -> road.passages().get(0).cost() == road.passages().get(0).centiseconds());
    Numbers[] columns = new Numbers[6];
    Arrays.setAll(columns, i -> new Numbers());
    Passage previous = new Passage(false, Vertex.of(cell, 0), Vertex.of(cell, 0), 0, 0, 0);
    for (Road road : roads) {
      long previousTime = 0;
      for (Passage passage : road.passages()) {
        columns[0].add(passage.backward() ? 1 : 0);
        columns[1].add(Numbers.zigzag((long) passage.tail() - previous.head()));
        columns[2].add(Numbers.zigzag((long) passage.head() - previous.tail()));
        columns[3].add(Numbers.zigzag(passage.centiseconds() - previousTime));
        columns[4].add(passage.cost() - (byTime ? passage.centiseconds() : road.centimetres()));
        columns[5].add(passage.penalty());
        previous = passage;
        previousTime = passage.centiseconds();
      }
    }
    page.column(byTime ? 1 : 0);
    for (Numbers column : columns) {
      page.column(column);
    }
  }

  public static Road[] read(PageReader page, int cell, int cellCount) {
    List<String> names = page.texts();
    long[] wayIds = page.rising();
    long[] nameOf = page.wandering();
    check(nameOf.length == wayIds.length, "a road has no name");
    long[] ferry = page.column(wayIds.length);
    long[] centimetres = page.column(wayIds.length);
    long[] passageCounts = page.column(wayIds.length);
    long[] pointCounts = page.column(wayIds.length);
    Line points = CoordinatePage.readPoints(page, 1);
    List<List<Passage>> passages = readPassages(page, cell, cellCount, passageCounts, centimetres);
    List<Road> roads = new ArrayList<>(wayIds.length);
    int first = 0;
    for (int i = 0; i < wayIds.length; i++) {
      int count = below(pointCounts[i], points.size() - first + 1);
      check(count >= 2, "a road has no shape");
      String name = names.get(below(nameOf[i], names.size()));
      Line line = points.part(first, first + count - 1);
      roads.add(
          new Road(wayIds[i], name, ferry[i] != 0, line, natural(centimetres[i]), passages.get(i)));
      first += count;
    }
    return roads.toArray(new Road[0]);
  }

  private static List<List<Passage>> readPassages(
      PageReader page, int cell, int cellCount, long[] counts, long[] centimetres) {
    boolean byTime = page.column(1)[0] != 0;
    long[] backward = page.column();
    long[] tails = page.column(backward.length);
    long[] heads = page.column(backward.length);
    long[] times = page.column(backward.length);
    long[] costs = page.column(backward.length);
    long[] penalties = page.column(backward.length);
    List<List<Passage>> all = new ArrayList<>(counts.length);
    Passage previous = new Passage(false, Vertex.of(cell, 0), Vertex.of(cell, 0), 0, 0, 0);
    int i = 0;
    for (int road = 0; road < counts.length; road++) {
      int end = i + below(counts[road], backward.length - i + 1);
      check(end > i, "a road has no arc");
      List<Passage> own = new ArrayList<>(end - i);
      for (int time = 0; i < end; i++) {
        int tail = below(previous.head() + Numbers.unzigzag(tails[i]), Vertex.of(cellCount, 0));
        int head = below(previous.tail() + Numbers.unzigzag(heads[i]), Vertex.of(cellCount, 0));
        time = natural(time + Numbers.unzigzag(times[i]));
        int cost = natural(costs[i] + (byTime ? time : centimetres[road]));
        previous = new Passage(backward[i] != 0, tail, head, cost, natural(penalties[i]), time);
        own.add(previous);
      }
      all.add(own);
    }
    return all;
  }

  /** Returns the heap that decoded roads take. */
  public static int bytes(Road[] roads) {
    int bytes = 64;
    for (Road road : roads) {
      bytes += 160 + road.name().length() + 8 * road.line().size() + 44 * road.passages().size();
    }
    return bytes;
  }

  private static int natural(long value) {
    check(value >= 0 && value <= Integer.MAX_VALUE, "a number is out of range");
    return (int) value;
  }
}
