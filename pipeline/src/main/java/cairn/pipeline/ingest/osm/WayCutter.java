package cairn.pipeline.ingest.osm;

import cairn.geo.Line;
import cairn.pipeline.ingest.profile.Access;
import cairn.pipeline.ingest.profile.Travel;
import cairn.pipeline.ingest.profile.WayUse;
import cairn.pipeline.ingest.turns.WayArc;
import cairn.pipeline.model.Junction;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts one way into segments: at junctions, at barriers, and around nodes that are missing. */
final class WayCutter {
  private final Way way;
  private final List<@Nullable Node> nodes = new ArrayList<>();

  WayCutter(Way way, Long2ObjectOpenHashMap<Node> known) {
    this.way = way;
    for (long id : way.nodes()) {
      nodes.add(known.get(id));
    }
  }

  boolean hasGaps() {
    return nodes.contains(null);
  }

  List<WayEdge> segments() {
    List<List<Node>> runs = new ArrayList<>();
    List<Node> run = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node != null) {
        run.add(node);
        boolean last = i + 1 == nodes.size() || nodes.get(i + 1) == null;
        if (run.size() > 1 && (last || node.junction())) {
          runs.add(run);
          run = new ArrayList<>(List.of(node));
        }
      } else {
        run.clear();
      }
    }
    List<Line> lines = runs.stream().map(WayCutter::line).toList();
    double[] metres = lines.stream().mapToDouble(Line::metres).toArray();
    double total = Arrays.stream(metres).sum();
    return IntStream.range(0, runs.size())
        .mapToObj(
            part ->
                new WayEdge(
                    way.id(),
                    way.use(),
                    lines.get(part),
                    metres[part],
                    directions(part, runs.get(part), metres[part], total)))
        .toList();
  }

  private List<WayEdge.Direction> directions(
      int part, List<Node> run, double metres, double wayMetres) {
    WayUse use = way.use();
    Node[] ends = {run.get(0), run.get(run.size() - 1)};
    Junction[] junctions = {junction(ends[0], 2 * part), junction(ends[1], 2 * part + 1)};
    List<WayEdge.Direction> directions = new ArrayList<>();
    for (int from = 0; from <= 1; from++) {
      Travel travel = use.travel(from == 1);
      if (travel.isOpen()) {
        Junction tail = junctions[from];
        Junction head = junctions[1 - from];
        double seconds =
            use.seconds() > 0 && wayMetres > 0
                ? use.seconds() * metres / wayMetres
                : 3.6 * metres / travel.kilometresPerHour();
        boolean trespass =
            ends[from].access() == Access.ENDS
                || (travel.access() == Access.ENDS && ends[from].onPublicRoad());
        WayArc move =
            new WayArc(
                way.id(),
                part,
                from == 1,
                tail.id() + tail.copy(),
                head.id() + head.copy(),
                (int) metres,
                use.travel(from == 0).isOpen());
        directions.add(new WayEdge.Direction(move, tail, head, seconds, trespass));
      }
    }
    return directions;
  }

  /** At a barrier each road ends in a vertex of its own, so that none leads into another. */
  private Junction junction(Node node, int end) {
    long copy =
        node.access() == Access.CLOSED
            ? HashCommon.murmurHash3(~HashCommon.murmurHash3(way.id()) - end)
            : 0;
    return new Junction(node.id(), copy, node.latitude(), node.longitude());
  }

  private static Line line(List<Node> run) {
    return new Line(
        run.stream().mapToInt(Node::latitude).toArray(),
        run.stream().mapToInt(Node::longitude).toArray());
  }
}
