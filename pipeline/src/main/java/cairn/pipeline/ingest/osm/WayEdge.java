package cairn.pipeline.ingest.osm;

import cairn.geo.Line;
import cairn.pipeline.ingest.profile.Metric;
import cairn.pipeline.ingest.profile.WayUse;
import cairn.pipeline.ingest.turns.Splits;
import cairn.pipeline.ingest.turns.WayArc;
import cairn.pipeline.model.Junction;
import cairn.road.Arc;
import cairn.road.Edge;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * A way between two junctions, before turn rules have had their say.
 *
 * @param wayId the way's id
 * @param use what the way's tags mean
 * @param line its shape
 * @param metres its length
 * @param directions those that are open
 */
record WayEdge(long wayId, WayUse use, Line line, double metres, List<Direction> directions)
    implements Serializable {
  /** Leaves room in an arc's length for penalties. */
  private static final int MAX_COST = 2_000_000_000;

  /**
   * One open direction.
   *
   * @param move what turn rules know of it
   * @param tail the junction that it leaves
   * @param head the junction that it reaches
   * @param seconds how long it takes
   * @param trespass whether it leads from a public road onto private ground
   */
  record Direction(WayArc move, Junction tail, Junction head, double seconds, boolean trespass)
      implements Serializable {}

  /** Makes the road, with an arc for each turn into it. */
  Edge road(Metric metric, Splits splits, ToIntFunction<Junction> number) {
    List<Arc> arcs = new ArrayList<>();
    for (Direction direction : directions) {
      int time = hundredths(direction.seconds());
      for (Splits.Turn turn : splits.of(direction.move())) {
        arcs.add(
            new Arc(
                direction.move().backward(),
                number.applyAsInt(copy(direction.tail(), turn.tailCopy())),
                number.applyAsInt(copy(direction.head(), turn.headCopy())),
                metric == Metric.TIME ? time : hundredths(metres),
                metric.penalty() * ((direction.trespass() ? 1 : 0) + (turn.uTurn() ? 1 : 0)),
                time));
      }
    }
    return new Edge(wayId, use.name(), use.ferry(), line, hundredths(metres), arcs);
  }

  private static Junction copy(Junction plain, long copy) {
    return new Junction(plain.id(), plain.copy() + copy, plain.latitude(), plain.longitude());
  }

  private static int hundredths(double value) {
    return (int) Math.round(100 * value);
  }

  /** Tells whether its length and times fit an arc. */
  boolean isStorable() {
    return 100 * metres <= MAX_COST
        && directions.stream().allMatch(direction -> 100 * direction.seconds() <= MAX_COST);
  }
}
