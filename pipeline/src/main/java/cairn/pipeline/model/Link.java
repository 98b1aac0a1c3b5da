package cairn.pipeline.model;

import cairn.map.road.Way;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An edge that names its junctions and their cells, so that it means the same in any build. An arc
 * of a bare graph is a link too, and so is a junction with no arcs: a loop that is closed.
 *
 * @param start its first junction
 * @param startCell the cell of that, or {@link #NO_CELL}
 * @param end its last junction
 * @param endCell likewise
 * @param edge a batch of one, with all else
 */
public record Link(Junction start, int startCell, Junction end, int endCell, EdgeBatch edge)
    implements Serializable {
  /** Stands for the cell of a junction that last night's map does not have. */
  public static final int NO_CELL = -1;

  /** The order of a cell's edges. Two links are level only if they differ in their cells alone. */
  public static final Comparator<Link> ORDER = Link::compare;

  /** Says which cell a junction is to be in, given the one that it has. */
  public interface Placement {
    int cellOf(Junction junction, int cell);
  }

  /** Takes one of a batch's edges, and its junctions without their copies. */
  public static Link of(
      EdgeBatch batch, int edge, Junction start, int startCell, Junction end, int endCell) {
    return new Link(
        copy(start, batch.copy(edge, 0)),
        startCell,
        copy(end, batch.copy(edge, 1)),
        endCell,
        batch.single(edge));
  }

  public static Link ofArc(Junction tail, int tailCell, Junction head, int headCell, int length) {
    return new Link(tail, tailCell, head, headCell, EdgeBatch.ofArc(length));
  }

  public static Link ofLone(Junction junction, int cell) {
    return ofArc(junction, cell, junction, cell, RoadEdge.CLOSED);
  }

  /** Returns the start, or the end: the tail of that direction. */
  public Junction junction(int side) {
    return side == 0 ? start : end;
  }

  public int cell(int side) {
    return side == 0 ? startCell : endCell;
  }

  public boolean isCut() {
    return startCell != endCell;
  }

  /** Returns the one or two cells that list this. */
  public IntStream cells() {
    return isCut() ? IntStream.of(startCell, endCell) : IntStream.of(startCell);
  }

  public int states(int direction) {
    return edge.states(0, direction);
  }

  /** Returns how many of its directions are open. */
  public int arcs() {
    return Math.min(1, states(0)) + Math.min(1, states(1));
  }

  public boolean hasRestrictions() {
    return isRoad() && !edge.decode(0, new EdgeCodec()).rules().restrictions().isEmpty();
  }

  public long way() {
    return isRoad() ? edge.wayId(0) : Way.NO_ID;
  }

  /** Returns a number for the road that this is part of: its way, or else its two ends. */
  public long road() {
    return way() != Way.NO_ID
        ? way()
        : HashCommon.murmurHash3(Math.min(start.id(), end.id())) + Math.max(start.id(), end.id());
  }

  /** Returns a number that tells a road's edge from all others, in both its cells. */
  public long identity() {
    return HashCommon.murmurHash3(HashCommon.murmurHash3(start.id()) + end.id())
        + RoadEdge.key(way(), indexInWay(), 0);
  }

  public Link placed(Placement placement) {
    return new Link(
        start, placement.cellOf(start, startCell), end, placement.cellOf(end, endCell), edge);
  }

  /** Returns those ends of some links that lie in certain cells, in their order. */
  public static List<Junction> junctions(List<Link> links, IntPredicate cells) {
    SortedSet<Junction> inside = new TreeSet<>();
    for (Link link : links) {
      for (int side = 0; side <= 1; side++) {
        if (cells.test(link.cell(side))) {
          inside.add(link.junction(side));
        }
      }
    }
    return List.copyOf(inside);
  }

  /** Returns the bytes of some links. No links take no bytes. */
  public static byte[] encode(List<Link> links) {
    Varints.Writer out = new Varints.Writer();
    Junction last = new Junction(0, 0, 0, 0);
    int lastCell = 0;
    for (Link link : links) {
      for (int side = 0; side <= 1; side++) {
        Junction next = link.junction(side);
        out.put(next.id() - last.id());
        out.put(next.copy());
        out.put((long) next.latitude() - last.latitude());
        out.put((long) next.longitude() - last.longitude());
        out.put(link.cell(side) - lastCell);
        last = next;
        lastCell = link.cell(side);
      }
      link.edge.writeSingle(out);
    }
    return out.toByteArray();
  }

  public static List<Link> decode(byte[] bytes) {
    List<Link> links = new ArrayList<>();
    Junction end = new Junction(0, 0, 0, 0);
    int endCell = 0;
    for (Varints in = new Varints(bytes, 0); in.hasMore(); ) {
      Junction start = after(end, in);
      int startCell = endCell + in.nextInt();
      end = after(start, in);
      endCell = startCell + in.nextInt();
      links.add(new Link(start, startCell, end, endCell, EdgeBatch.readSingle(in)));
    }
    return links;
  }

  /** Returns the links of one list that another lacks. Both are in {@link #ORDER}. */
  public static List<Link> without(List<Link> links, List<Link> others) {
    List<Link> rest = new ArrayList<>();
    int next = 0;
    for (Link link : links) {
      int order = -1;
      while (order < 0 && next < others.size()) {
        order = compare(others.get(next), link);
        next += order <= 0 ? 1 : 0;
      }
      if (order != 0) {
        rest.add(link);
      }
    }
    return rest;
  }

  private boolean isRoad() {
    return edge.bytes().length > 0;
  }

  private int indexInWay() {
    return isRoad() ? edge.indexInWay(0) : 0;
  }

  private static Junction copy(Junction junction, long copy) {
    return copy == junction.copy()
        ? junction
        : new Junction(junction.id(), copy, junction.latitude(), junction.longitude());
  }

  private static Junction after(Junction last, Varints in) {
    return new Junction(
        last.id() + in.next(),
        in.next(),
        last.latitude() + in.nextInt(),
        last.longitude() + in.nextInt());
  }

  private static int compare(Link a, Link b) {
    int order = Long.compare(a.way(), b.way());
    order = order != 0 ? order : Integer.compare(a.indexInWay(), b.indexInWay());
    order = order != 0 ? order : a.start.compareTo(b.start);
    order = order != 0 ? order : a.end.compareTo(b.end);
    order = order != 0 ? order : Arrays.compare(a.edge.rows(), b.edge.rows());
    order = order != 0 ? order : Arrays.compare(a.edge.bytes(), b.edge.bytes());
    order = order != 0 ? order : Long.compare(place(a.start), place(b.start));
    return order != 0 ? order : Long.compare(place(a.end), place(b.end));
  }

  private static long place(Junction junction) {
    return ((long) junction.latitude() << 32) + junction.longitude();
  }
}
