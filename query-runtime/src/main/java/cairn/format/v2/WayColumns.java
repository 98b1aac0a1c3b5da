package cairn.format.v2;

import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.road.RoadClass;
import cairn.map.road.RoadTraits;
import cairn.map.road.Signage;
import cairn.map.road.SizeLimits;
import cairn.map.road.Way;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;

/** The ways of a row of edges. Each run of edges stores its way once, and each text stands once. */
final class WayColumns {
  private static final List<Function<Way, String>> TEXTS =
      Arrays.asList(
          Way::name,
          Way::surface,
          Way::number,
          Way::destinationAhead,
          Way::destinationBack,
          Way::exit);
  private static final int LIMITS = 4;

  /** Among a way's flags: a toll somewhere. */
  private static final int TOLL = 64;

  private WayColumns() {}

  static void write(PageWriter page, Way[] ofEdge) {
    List<Way> ways = new ArrayList<>();
    long[] starts = new long[ofEdge.length];
    for (int edge = 0; edge < ofEdge.length; edge++) {
      if (edge == 0 || !ofEdge[edge].equals(ofEdge[edge - 1])) {
        starts[edge] = 1;
        ways.add(ofEdge[edge]);
      }
    }
    Map<String, Integer> texts = new LinkedHashMap<>();
    List<long[]> references = new ArrayList<>();
    for (Function<Way, String> field : TEXTS) {
      int known = texts.size();
      int[] numbers =
          ways.stream()
              .map(field)
              .mapToInt(
                  text -> text.isEmpty() ? -1 : texts.computeIfAbsent(text, absent -> texts.size()))
              .toArray();
      references.add(References.encode(numbers, known));
    }
    page.column(starts)
        .texts(new ArrayList<>(texts.keySet()))
        .deltas(ways.stream().mapToLong(Way::id).toArray());
    page.column(ways.stream().mapToLong(way -> way.roadClass().code).toArray());
    page.column(ways.stream().mapToLong(WayColumns::flags).toArray());
    references.forEach(page::column);
    page.column(
        ways.stream().mapToLong(way -> limits(way).equals(SizeLimits.NONE) ? 0 : 1).toArray());
    page.column(
        ways.stream()
            .map(WayColumns::limits)
            .filter(limits -> !limits.equals(SizeLimits.NONE))
            .flatMapToLong(
                limits ->
                    LongStream.of(
                        limits.height(), limits.width(), limits.length(), limits.weight()))
            .toArray());
  }

  static Way[] read(PageReader page) {
    int[] starts = page.ints(2);
    List<String> texts = page.texts();
    long[] ids = page.deltas();
    long[] classes = page.column(ids.length);
    long[] flags = page.column(ids.length);
    String[][] fields = new String[TEXTS.size()][ids.length];
    int known = 0;
    for (String[] field : fields) {
      int[] numbers = References.decode(page.column(ids.length), known, texts.size());
      for (int way = 0; way < ids.length; way++) {
        field[way] = numbers[way] < 0 ? "" : texts.get(numbers[way]);
        known = Math.max(known, numbers[way] + 1);
      }
    }
    long[] limited = page.column(ids.length);
    int[] limits = page.ints(Integer.MAX_VALUE);
    Way[] ofEdge = new Way[starts.length];
    int way = -1;
    int at = 0;
    for (int edge = 0; edge < starts.length; edge++) {
      if (starts[edge] == 0) {
        ofEdge[edge] = ofEdge[edge - 1];
        continue;
      }
      way++;
      SizeLimits own =
          limited[way] == 0
              ? SizeLimits.NONE
              : SizeLimits.of(limits[at], limits[at + 1], limits[at + 2], limits[at + 3]);
      at += limited[way] == 0 ? 0 : LIMITS;
      ofEdge[edge] =
          new Way(
              ids[way],
              fields[0][way],
              fields[2][way],
              fields[3][way],
              fields[4][way],
              fields[5][way],
              fields[1][way],
              RoadClass.of(classes[way]),
              (int) flags[way] & ~TOLL,
              Signage.uniform((flags[way] & TOLL) == 0 ? 0 : RoadTraits.TOLL, own));
    }
    return ofEdge;
  }

  /** Writes, at the end of the page, where the tolls and limits of those edges bind. */
  static PageWriter writeSignage(PageWriter page, Way[] ofEdge) {
    List<Signage> all = new ArrayList<>();
    for (Way way : ofEdge) {
      all.add(way.signage());
    }
    return SignageColumns.write(page, all);
  }

  static void readSignage(PageReader page, Way[] ofEdge) {
    if (page.hasMore()) {
      Signage[] all = Arrays.stream(ofEdge).map(Way::signage).toArray(Signage[]::new);
      SignageColumns.read(page, all);
      Arrays.setAll(ofEdge, edge -> ofEdge[edge].with(ofEdge[edge].exit(), all[edge]));
    }
  }

  private static long flags(Way way) {
    return way.flags() | ((way.signage().summary().kinds() & RoadTraits.TOLL) == 0 ? 0 : TOLL);
  }

  private static SizeLimits limits(Way way) {
    return way.signage().summary().allLimits();
  }
}
