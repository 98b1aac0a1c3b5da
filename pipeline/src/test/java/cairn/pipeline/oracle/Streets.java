package cairn.pipeline.oracle;

import cairn.pipeline.oracle.RandomTown.Node;
import cairn.pipeline.oracle.RandomTown.Way;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A town's ways, cut at junctions, barriers and signs. Shares no code with the product. */
public final class Streets {
  /** One direction of a way, from one junction to the next. Compared by identity. */
  public static final class Arc {
    public final Way way;
    public final List<Node> nodes;
    final boolean forward;
    final boolean open;
    Arc opposite;

    private Arc(Way way, List<Node> nodes, boolean forward, boolean open) {
      this.forward = forward;
      this.way = way;
      this.nodes = nodes;
      this.open = open;
    }

    public Node tail() {
      return nodes.get(0);
    }

    public Node head() {
      return nodes.get(nodes.size() - 1);
    }

    double metres() {
      return metresTo(nodes.size() - 1);
    }

    double metresTo(int node) {
      return IntStream.range(0, node)
          .mapToDouble(i -> distance(nodes.get(i), nodes.get(i + 1)))
          .sum();
    }
  }

  /** An end of a trip: a junction, or else a point at some share of an arc's length. */
  public record Spot(Node junction, Arc arc, double share, double latitude, double longitude) {
    public static Spot at(Node junction) {
      return new Spot(junction, null, 0, junction.latitude() / 1e7, junction.longitude() / 1e7);
    }

    /** Takes a point on the given step of an arc's line. */
    public static Spot on(Arc arc, int step, double part) {
      Node a = arc.nodes.get(step);
      Node b = arc.nodes.get(step + 1);
      return new Spot(
          null,
          arc,
          (arc.metresTo(step) + part * distance(a, b)) / arc.metres(),
          (a.latitude() + part * (b.latitude() - a.latitude())) / 1e7,
          (a.longitude() + part * (b.longitude() - a.longitude())) / 1e7);
    }

    /** Returns the share of an arc that lies before this, or NaN if this is not within it. */
    double shareOf(Arc other) {
      return arc == other ? share : arc == other.opposite ? 1 - share : Double.NaN;
    }
  }

  /** The arcs that may be driven. */
  public final List<Arc> arcs = new ArrayList<>();

  private final Map<Node, List<Arc>> leaving = new HashMap<>();

  private final Map<Node, List<Arc>> arms = new HashMap<>();
  final Mode mode;

  public Streets(RandomTown town, Mode mode) {
    this.mode = mode;
    Map<Node, Integer> uses = new HashMap<>();
    town.ways.forEach(way -> way.nodes().forEach(node -> uses.merge(node, 1, Integer::sum)));
    for (Way way : town.ways) {
      List<Node> nodes = way.nodes();
      int first = 0;
      for (int i = 1; i < nodes.size(); i++) {
        if (i == nodes.size() - 1
            || uses.get(nodes.get(i)) > 1
            || mode.isBlockedBy(nodes.get(i))
            || mode.minds(nodes.get(i))
            || Turns.isPrivate(nodes.get(i).tags())) {
          add(way, nodes.subList(first, i + 1));
          first = i;
        }
      }
    }
  }

  List<Arc> leaving(Node junction) {
    return leaving.getOrDefault(junction, List.of());
  }

  /** Returns the arcs from a junction, the closed ones too. */
  List<Arc> arms(Node junction) {
    return arms.get(junction);
  }

  /** Returns where one may drive after an arc, restrictions aside. */
  List<Arc> after(Arc arc) {
    return leaving(arc.head()).stream()
        .filter(next -> next == arc.opposite || !mode.isBlockedBy(arc.head()))
        .toList();
  }

  /** Returns the arcs that a restriction speaks of, in driving order. */
  List<Arc> along(RandomTown.Restriction restriction) {
    List<Way> ways = restriction.ways();
    List<Arc> sequence = new ArrayList<>();
    arcs.stream()
        .filter(arc -> arc.way == ways.get(0) && arc.head() == restriction.first())
        .forEach(sequence::add);
    for (int i = 1; i < ways.size(); i++) {
      Way way = ways.get(i);
      Node end = way.otherEnd(sequence.get(sequence.size() - 1).head());
      do {
        Arc last = sequence.get(sequence.size() - 1);
        boolean entering = last.head() == way.otherEnd(end);
        leaving(last.head()).stream()
            .filter(next -> next.way == way && (entering || next != last.opposite))
            .forEach(sequence::add);
      } while (i < ways.size() - 1 && sequence.get(sequence.size() - 1).head() != end);
    }
    return sequence;
  }

  private void add(Way way, List<Node> nodes) {
    List<Node> reversed = new ArrayList<>(nodes);
    Collections.reverse(reversed);
    Arc ahead = new Arc(way, nodes, true, !mode.vehicle() || way.runsFrom(way.end(false)));
    Arc back = new Arc(way, reversed, false, !mode.vehicle() || way.runsFrom(way.end(true)));
    ahead.opposite = back;
    back.opposite = ahead;
    for (Arc arc : List.of(ahead, back)) {
      arms.computeIfAbsent(arc.tail(), absent -> new ArrayList<>()).add(arc);
      if (arc.open) {
        arcs.add(arc);
        leaving.computeIfAbsent(arc.tail(), absent -> new ArrayList<>()).add(arc);
      }
    }
  }

  /** Over a block, the globe is flat to well within a millimetre. */
  private static double distance(Node a, Node b) {
    double squeeze = Math.cos(Math.toRadians((a.latitude() + b.latitude()) / 2e7));
    double degrees =
        Math.hypot(b.latitude() - a.latitude(), (b.longitude() - a.longitude()) * squeeze) / 1e7;
    return Math.toRadians(degrees) * 6_371_000;
  }
}
