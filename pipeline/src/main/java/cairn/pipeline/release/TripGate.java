package cairn.pipeline.release;

import cairn.io.BadInputException;
import cairn.pipeline.files.HadoopStorage;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.release.TripComparison.Routable;
import cairn.pipeline.release.TripComparison.Share;
import cairn.pipeline.release.TripComparison.Tally;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.storage.Storage;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Last night's trips, asked again of tonight's map. The trips follow from last night's map alone,
 * so nothing has to be stored for them.
 *
 * <p>Every night strands a few driveways, and a village is too small a share of a country to show
 * in a count of trips. So there are two tests: whether any region is cut off, and whether many
 * trips have suffered in all.
 */
public final class TripGate {
  private static final int FEWEST_TRIPS = 2000;
  private static final int MOST_TRIPS = 20_000;
  private static final int JUNCTIONS_PER_TRIP = 50;
  private static final int TRIPS_PER_TASK = 2000;

  /** A junction that stands in for a lost one may spoil its own two trips, but no third. */
  private static final int LEAST_CUT_TRIPS = 3;

  private static final double MOST_HARMED_SHARE = 0.05;
  private static final int LEAST_HARMED_TRIPS = 10;
  private static final int MOST_BREAKS_SHOWN = 6;

  private static final int FEWEST_TASKS = 2;

  /**
   * If a twentieth of all trips have suffered, so many will show over this share, all but surely.
   */
  private static final int SCREENING_TRIPS = 400;

  private static final double SUSPECT_SHARE = 0.01;

  private interface Question<T> {
    T of(TripComparison maps) throws IOException;
  }

  private final StoredMap before;
  private final List<Tally> tallies;

  private TripGate(StoredMap before, List<Tally> tallies) {
    this.before = before;
    this.tallies = tallies;
  }

  /**
   * Routes the trips on both maps, in the executors. Given the junctions at which a route may have
   * been broken, it first tries those and a few trips, and asks the rest only if that gives cause.
   */
  public static TripGate ask(
      JavaSparkContext spark, StoredMap before, StoredMap after, long @Nullable [] breaks) {
    long junctions = before.summary().vertexCount();
    long wanted =
        Math.min(
            Math.min(junctions, MOST_TRIPS),
            Math.max(FEWEST_TRIPS, junctions / JUNCTIONS_PER_TRIP));
    if (breaks != null && breaks.length + SCREENING_TRIPS < wanted) {
      int region = regionSize(junctions);
      boolean cut =
          Results.collect(
                  Rdds.spread(spark, Arrays.stream(breaks).boxed().toList(), TRIPS_PER_TASK)
                      .map(own -> compare(before, after, maps -> maps.mayCutOff(own, region))))
              .contains(true);
      TripGate few = ask(spark, before, after, SCREENING_TRIPS);
      if (!cut
          && few.all(Tally::cuts).isEmpty()
          && few.lost() + few.longer() <= SUSPECT_SHARE * few.asked()) {
        return few;
      }
    }
    return ask(spark, before, after, wanted);
  }

  private static TripGate ask(
      JavaSparkContext spark, StoredMap before, StoredMap after, long wanted) {
    int count = (int) (wanted + Math.floorMod(-wanted, TripComparison.STRIDES));
    int shares = Math.max(FEWEST_TASKS, (count + TRIPS_PER_TASK - 1) / TRIPS_PER_TASK);
    int region = regionSize(before.summary().vertexCount());
    return new TripGate(
        before,
        Results.collect(
            Rdds.numbered(spark, shares)
                .map(
                    share ->
                        compare(
                            before,
                            after,
                            maps ->
                                maps.ask(
                                    new Share(
                                        share * count / shares,
                                        (share + 1) * count / shares,
                                        count,
                                        region))))));
  }

  /** Refuses a bad night, unless its loss is allowed; and warns of a doubtful one. */
  public void judge(boolean allowed, Diagnostics diagnostics) {
    List<String> cuts = all(Tally::cuts);
    int harmed = lost() + longer();
    boolean many = harmed >= LEAST_HARMED_TRIPS && harmed > MOST_HARMED_SHARE * asked();
    if (cuts.isEmpty() && !many) {
      return;
    }
    String finding =
        String.format(
            Locale.ROOT,
            "%s: of %,d trips that %s routes, %,d are lost and %,d are over half as long again",
            cuts.isEmpty() ? "many trips have suffered" : "a region is cut off",
            asked(),
            before.location().name(),
            lost(),
            longer());
    List<String> places = commonest(cuts.isEmpty() ? all(Tally::breaks) : cuts);
    if (!allowed && (many || cuts.size() >= LEAST_CUT_TRIPS)) {
      throw new BadInputException(
          finding
              + ". They break\n  "
              + String.join("\n  ", places)
              + "\nNothing is published. Check the input there; if the loss is real, give --allow-shrink once.");
    }
    diagnostics.warn(finding + ". They break " + String.join("; ", places));
  }

  /** Returns the counts, for the report. */
  public Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>();
    statistics.put("previous_trips", (double) asked());
    statistics.put("previous_trips_lost", (double) lost());
    statistics.put("previous_trips_longer", (double) longer());
    return statistics;
  }

  /** A village has 100 junctions. A small map's regions are smaller, and a continent's larger. */
  private static int regionSize(long junctions) {
    return (int) Math.max(Math.max(4, Math.min(100, junctions / 64)), junctions / 10_000);
  }

  /** The new map has been verified, so damage that shows here is the old one's. */
  private static <T> T compare(StoredMap before, StoredMap after, Question<T> question) {
    return before.use(
        old -> {
          try (Storage now = new HadoopStorage(after.location())) {
            return question.of(TripComparison.of(Routable.in(old), Routable.in(now)));
          }
        });
  }

  private static List<String> commonest(List<String> places) {
    return places.stream()
        .collect(Collectors.groupingBy(place -> place, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(MOST_BREAKS_SHOWN)
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<String> all(Function<Tally, List<String>> part) {
    return tallies.stream().flatMap(tally -> part.apply(tally).stream()).toList();
  }

  private int asked() {
    return tallies.stream().mapToInt(Tally::asked).sum();
  }

  private int lost() {
    return tallies.stream().mapToInt(Tally::lost).sum();
  }

  private int longer() {
    return tallies.stream().mapToInt(Tally::longer).sum();
  }
}
