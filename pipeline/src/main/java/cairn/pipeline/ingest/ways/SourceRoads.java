package cairn.pipeline.ingest.ways;

import cairn.io.BadInputException;
import cairn.pipeline.ingest.profile.Misspellings;
import cairn.pipeline.ingest.turns.SourceRestriction;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.RoadBatch;
import cairn.pipeline.spark.Owners;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;

/**
 * All that a source has to say about its roads.
 *
 * @param name what messages call it
 * @param ways kept, and spread by the owners
 * @param owners of the ways' ids
 * @param rules kept, and spread in any way
 * @param twins see {@link WayCutter#twins}
 * @param ferrySeconds of the ferries whose route has a duration
 * @param properties for the map to carry
 */
public record SourceRoads(
    String name,
    JavaRDD<PlacedWays> ways,
    Owners owners,
    JavaRDD<List<SourceRestriction>> rules,
    Map<Long, Long> twins,
    Map<Long, Double> ferrySeconds,
    Map<String, String> properties) {
  private record Tally(Map<String, Long> dropped, boolean hasRoads) implements Serializable {}

  /** Returns by how many degrees the roundabouts curve in each square of the globe. */
  public Map<Long, Long> circulation() {
    Map<Long, Long> all = new HashMap<>();
    Results.collect(ways.map(own -> Circulation.of(own, any -> true)))
        .forEach(own -> own.forEach((square, degrees) -> all.merge(square, degrees, Long::sum)));
    return all;
  }

  /** Cuts the ways into edges, and releases them. */
  public Network toNetwork(
      Travelling travelling,
      Map<Long, Long> circulation,
      PartitionSizes sizes,
      Diagnostics diagnostics) {
    Misspellings.in(travelling.profile()).forEach(diagnostics::warn);
    DrivingSides sides =
        DrivingSides.of(Circulation.showingSides(circulation), travelling.side(), diagnostics);
    RestrictionJoin turns = new RestrictionJoin(rules, ways, owners, twins);
    Shared<EdgeMaker.Context> context =
        Shared.of(
            Rdds.context(ways),
            new EdgeMaker.Context(travelling.metric(), twins, ferrySeconds, sides));
    JavaRDD<EdgeMaker.Made> made =
        Rdds.keep(
            Rdds.zip(
                ways,
                Rdds.pair(turns.byWay(), ClosedRoadJoin.byNode(ways)),
                (own, joined) ->
                    EdgeMaker.make(own, any -> true, joined._1(), joined._2(), context.value())));
    List<Tally> tallies =
        Results.collect(
            made.map(own -> new Tally(own.dropped(), own.roads().edges().size() > 0))
                .union(turns.dropped().map(own -> new Tally(own, false))));
    tallies.forEach(tally -> tally.dropped.forEach(diagnostics::drop));
    turns.release();
    Rdds.release(rules);
    Rdds.release(ways);
    if (tallies.stream().noneMatch(Tally::hasRoads)) {
      throw new BadInputException(
          name
              + ": no roads for the profile '"
              + travelling.profile().name()
              + "'; a map needs highway ways that are open to it, and their nodes");
    }
    Network network =
        RoadBatch.assemble(
            made.map(EdgeMaker.Made::roads),
            sizes,
            travelling.metadata(properties, sides.mostlyLeft()));
    Rdds.release(made);
    return network;
  }
}
