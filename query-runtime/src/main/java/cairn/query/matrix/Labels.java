package cairn.query.matrix;

import cairn.map.Weighting;
import cairn.map.graph.Distance;
import cairn.query.snap.EdgeSlice;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For each of some vertices or targets, the length of a path, and what else adds up along it. */
public final class Labels {
  /** The length of a target that the search had to give up on. */
  static final long GIVEN_UP = -1;

  public long[] length;
  public long[] centiseconds;
  public long[] centimetres;

  /**
   * What the cost has beyond what the weighting makes of those: delays to a distance, less format
   * 1's penalties.
   */
  public long[] adjustment;

  /** The {@link cairn.query.snap.Concessions} that are known. */
  public byte[] concessions;

  Labels(int size) {
    length = new long[size];
    centiseconds = new long[size];
    centimetres = new long[size];
    adjustment = new long[size];
    concessions = new byte[size];
  }

  /** Makes room for so many, and marks them all as not reached. */
  void reset(int size) {
    reserve(size);
    Arrays.fill(length, 0, size, Distance.UNREACHABLE);
  }

  void reserve(int size) {
    if (size > length.length) {
      length = Arrays.copyOf(length, size + size / 2);
      centiseconds = Arrays.copyOf(centiseconds, length.length);
      centimetres = Arrays.copyOf(centimetres, length.length);
      adjustment = Arrays.copyOf(adjustment, length.length);
      concessions = Arrays.copyOf(concessions, length.length);
    }
  }

  /** Sets a label to the start of a path. */
  void start(int at, long itsLength) {
    length[at] = itsLength;
    centiseconds[at] = 0;
    centimetres[at] = 0;
    adjustment[at] = 0;
    concessions[at] = 0;
  }

  void copy(int at, Labels other, int from) {
    length[at] = other.length[from];
    centiseconds[at] = other.centiseconds[from];
    centimetres[at] = other.centimetres[from];
    adjustment[at] = other.adjustment[from];
    concessions[at] = other.concessions[from];
  }

  public long weight(int at, Weighting weighting) {
    return weighting.weight(length[at], centiseconds[at], centimetres[at]);
  }

  public long cost(int at, Weighting weighting) {
    return weighting.cost(length[at], centiseconds[at], centimetres[at]) + adjustment[at];
  }

  void concede(int at, int more) {
    concessions[at] = (byte) (concessions[at] | more);
  }

  /** Adds all but the length. */
  void add(int at, @Nullable EdgeSlice slice, Weighting weighting) {
    if (slice != null) {
      add(at, slice.centiseconds(), slice.centimetres());
      adjustment[at] += weighting.cost(-slice.turnWeight(), 0, slice.cost() - slice.centimetres());
    }
  }

  void add(int at, long moreCentiseconds, long moreCentimetres) {
    centiseconds[at] += moreCentiseconds;
    centimetres[at] += moreCentimetres;
  }
}
