package cairn.pipeline.model;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Edges in two flat arrays. Stages that only route and count them read the rows, and the bytes are
 * decoded once, by the task that makes their cells.
 *
 * @param rows {@link #ROW} numbers for each edge
 * @param bytes the rest of each edge, end to end
 */
public record EdgeBatch(int[] rows, byte[] bytes) implements Serializable {
  /**
   * The two junctions, weights and counts of states; flags; the length; where the edge's bytes end.
   */
  private static final int ROW = 9;

  private static final int GATE = 4;
  private static final int BARRIER = 16;
  private static final byte[] NO_BYTES = {};

  /** Gathers edges. */
  public static final class Builder {
    private final IntArrayList rows = new IntArrayList();
    private final Varints.Writer bytes = new Varints.Writer();
    private final EdgeCodec codec = new EdgeCodec();

    /**
     * Takes a bit for the start, and one for the end, if that is a junction's copy at a barrier.
     */
    public void add(int start, int end, RoadEdge edge, int barriers) {
      codec.write(edge, bytes);
      int flags =
          edge.rules().restricted()
              | (edge.rules().start().gate() ? GATE : 0)
              | (edge.rules().end().gate() ? 2 * GATE : 0)
              | barriers * BARRIER;
      rows.addElements(
          rows.size(),
          new int[] {
            start,
            end,
            edge.weight()[0],
            edge.weight()[1],
            edge.states(0),
            edge.states(1),
            flags,
            edge.centimetres(),
            bytes.size()
          });
    }

    public void add(EdgeBatch from, int edge) {
      bytes.add(from.bytes, from.firstByte(edge), from.firstByte(edge + 1) - from.firstByte(edge));
      rows.addElements(rows.size(), from.rows, ROW * edge, ROW - 1);
      rows.add(bytes.size());
    }

    /** Adds the edge of a batch of one, between two junctions. */
    public void add(EdgeBatch single, int start, int end) {
      add(single, 0);
      rows.set(rows.size() - ROW, start);
      rows.set(rows.size() - ROW + 1, end);
    }

    public EdgeBatch build() {
      return new EdgeBatch(rows.toIntArray(), bytes.toByteArray());
    }
  }

  public static EdgeBatch joined(List<EdgeBatch> batches) {
    Builder all = new Builder();
    for (EdgeBatch batch : batches) {
      IntStream.range(0, batch.size()).forEach(edge -> all.add(batch, edge));
    }
    return all.build();
  }

  /**
   * Returns a batch of one arc of a bare graph, which has no bytes; or with no length, of no arc.
   */
  static EdgeBatch ofArc(int length) {
    int states = length == RoadEdge.CLOSED ? 0 : 1;
    return new EdgeBatch(new int[] {0, 0, length, RoadEdge.CLOSED, states, 0, 0, 0, 0}, NO_BYTES);
  }

  /** Returns a batch of one of these edges, without its junctions. */
  EdgeBatch single(int edge) {
    int[] row = new int[ROW];
    System.arraycopy(rows, ROW * edge + 2, row, 2, ROW - 3);
    row[ROW - 1] = firstByte(edge + 1) - firstByte(edge);
    return new EdgeBatch(row, Arrays.copyOfRange(bytes, firstByte(edge), firstByte(edge + 1)));
  }

  void writeSingle(Varints.Writer out) {
    for (int i = 2; i < ROW - 1; i++) {
      out.put(rows[i]);
    }
    out.put(bytes);
  }

  static EdgeBatch readSingle(Varints in) {
    int[] row = new int[ROW];
    for (int i = 2; i < ROW - 1; i++) {
      row[i] = in.nextInt();
    }
    byte[] rest = in.counted();
    row[ROW - 1] = rest.length;
    return new EdgeBatch(row, rest);
  }

  public int size() {
    return rows.length / ROW;
  }

  /** Returns the junction at an edge's start, or at its end: the tail of that direction. */
  public int junction(int edge, int end) {
    return rows[ROW * edge + end];
  }

  public int states(int edge, int direction) {
    return rows[ROW * edge + 4 + direction];
  }

  /** Tells whether some direction is open to all. */
  public boolean isPublic(int edge) {
    int restricted = rows[ROW * edge + 6];
    return (states(edge, 0) > 0 && (restricted & 1) == 0)
        || (states(edge, 1) > 0 && (restricted & 2) == 0);
  }

  public boolean hasGate(int edge, int end) {
    return (rows[ROW * edge + 6] & (GATE << end)) != 0;
  }

  /** Returns which {@link Junction#copy} of its junction an edge starts in, or ends in. */
  long copy(int edge, int end) {
    return (rows[ROW * edge + 6] & (BARRIER << end)) == 0
        ? 0
        : Junction.copyAt(wayId(edge), indexInWay(edge), end);
  }

  public int weight(int edge, int direction) {
    return rows[ROW * edge + 2 + direction];
  }

  public int centimetres(int edge) {
    return rows[ROW * edge + 7];
  }

  /** Returns every edge's two junctions. */
  public int[] junctions() {
    return IntStream.range(0, 2 * size()).map(i -> junction(i / 2, i % 2)).toArray();
  }

  public EdgeBatch renumbered(IntUnaryOperator junction) {
    int[] copy = rows.clone();
    for (int at = 0; at < copy.length; at += ROW) {
      copy[at] = junction.applyAsInt(copy[at]);
      copy[at + 1] = junction.applyAsInt(copy[at + 1]);
    }
    return new EdgeBatch(copy, bytes);
  }

  /** Returns an arc for each open direction, at its weight. */
  public Arcs arcs() {
    IntArrayList arcs = new IntArrayList(6 * size());
    for (int d = 0; d < 2 * size(); d++) {
      if (states(d / 2, d % 2) > 0) {
        arcs.add(junction(d / 2, d % 2));
        arcs.add(junction(d / 2, 1 - d % 2));
        arcs.add(weight(d / 2, d % 2));
      }
    }
    return new Arcs(arcs.toIntArray());
  }

  /** Returns a number that tells an edge from all others, on both sides of a cut. */
  public long identity(int edge) {
    long ends = ((long) junction(edge, 0) << 32) | junction(edge, 1);
    return HashCommon.murmurHash3(
        HashCommon.murmurHash3(ends) + RoadEdge.key(wayId(edge), indexInWay(edge), 0));
  }

  public long wayId(int edge) {
    return EdgeCodec.wayId(bytes, firstByte(edge));
  }

  public int indexInWay(int edge) {
    return EdgeCodec.indexInWay(bytes, firstByte(edge));
  }

  public RoadEdge decode(int edge, EdgeCodec codec) {
    int at = ROW * edge;
    return codec.read(
        bytes, firstByte(edge), new int[] {rows[at + 2], rows[at + 3]}, centimetres(edge));
  }

  private int firstByte(int edge) {
    return edge == 0 ? 0 : rows[ROW * edge - 1];
  }
}
