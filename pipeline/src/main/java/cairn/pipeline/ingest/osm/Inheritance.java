package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.spark.Results;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.apache.spark.api.java.JavaRDD;

/**
 * The tags that ways take from relations: a ferry's route, and a square's kind.
 *
 * @param ofWay the relation that speaks for each such way
 */
record Inheritance(Map<Long, Parent> ofWay) implements Serializable {
  /**
   * A ferry route, or a square.
   *
   * @param id the relation's id
   * @param version its version
   * @param ways its members
   * @param tags its tags
   * @param open whether those let this mode use it
   */
  record Parent(long id, int version, List<Long> ways, Map<String, String> tags, boolean open)
      implements Relations.Relation {}

  /**
   * A way that cannot be judged before the relations are known.
   *
   * @param id its id
   * @param version its version
   * @param nodes its nodes
   * @param tags its own tags
   */
  record Child(long id, int version, long[] nodes, Map<String, String> tags)
      implements Serializable {}

  /**
   * Ways with these keys are something else, and most ways have one. They take nothing from a
   * relation.
   */
  private static final List<String> OTHER_THINGS =
      List.of(
          "building",
          "building:part",
          "landuse",
          "natural",
          "waterway",
          "power",
          "leisure",
          "boundary",
          "addr:interpolation");

  private static final List<String> LENT_TO_FERRIES = List.of("name", "ref", "interval");

  /** Of several relations, an open one speaks for a way, and then that with the fewest ways. */
  static Inheritance of(
      List<Relations<Parent>> parents, JavaRDD<Extract> extracts, Chronology chronology) {
    Set<Long> ids = new LongOpenHashSet();
    parents.forEach(some -> some.forEachVersion((id, version) -> ids.add(id)));
    List<Relations<Parent>> all = new ArrayList<>(parents);
    if (!ids.isEmpty()) {
      all.addAll(
          Results.collect(
              extracts.map(
                  own ->
                      new Relations<Parent>(
                          own.file(), List.of(), own.otherRelations().among(ids)))));
    }
    return of(Relations.settle(all, chronology));
  }

  /** The same, given the relations that hold, by id. */
  static Inheritance of(Collection<Parent> parents) {
    Map<Long, Parent> ofWay = new HashMap<>();
    parents.forEach(
        parent ->
            parent.ways.forEach(
                way ->
                    ofWay.merge(
                        way,
                        parent,
                        BinaryOperator.minBy(
                            Comparator.comparing((Parent one) -> !one.open)
                                .thenComparingInt(one -> one.ways.size())))));
    return new Inheritance(ofWay);
  }

  static boolean mayInherit(Map<String, String> tags) {
    for (String key : OTHER_THINGS) {
      if (tags.containsKey(key)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns a way's tags with what its relation adds. A route's duration is that of all its ways,
   * and is left out.
   */
  Map<String, String> tags(Child way, Rules rules) {
    Parent parent = ofWay.get(way.id);
    if (parent == null || (rules.isFerry(parent.tags) && way.tags.containsKey("man_made"))) {
      return way.tags;
    }
    Map<String, String> tags = new HashMap<>(parent.tags);
    tags.remove("duration");
    // Other routes may share a ferry's way, so this one's list of modes must not close it.
    if (rules.isFerry(way.tags) && parent.ways.size() > 1) {
      tags.keySet().retainAll(LENT_TO_FERRIES);
    }
    tags.putAll(way.tags);
    return tags;
  }

  /**
   * Shares each route's duration out among its ways, given the lengths of those in the map. A route
   * that is not whole there has none.
   */
  Map<Long, Double> seconds(Map<Long, Double> metres) {
    Map<Long, Double> seconds = new HashMap<>();
    Map<Long, Double> totals = new HashMap<>();
    metres.forEach(
        (way, length) -> {
          Parent route = ofWay.get(way);
          if (route != null) {
            double total =
                totals.computeIfAbsent(
                    route.id,
                    absent ->
                        route.ways.stream()
                            .mapToDouble(member -> metres.getOrDefault(member, Double.NaN))
                            .sum());
            if (total > 0) {
              seconds.put(way, Rules.duration(route.tags) * length / total);
            }
          }
        });
    return seconds;
  }
}
