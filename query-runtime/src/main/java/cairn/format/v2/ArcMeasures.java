package cairn.format.v2;

import cairn.format.file.MalformedPageException;
import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.Weighting;
import cairn.map.graph.Distance;
import java.util.Arrays;

/**
 * The layout of base arcs' weights, times and distances. Shortcuts from two vertices to two others
 * mostly run together somewhere, and then the fourth is exactly the second and third less the
 * first. Such an arc takes one bit, and one that is nearly so is stored as its error.
 */
final class ArcMeasures {
  private static final int KINDS = 3;
  private static final int MEASURES = 3;

  private final BaseArcs arcs;
  private final Weighting weighting;

  /** For each arc, the last before it of its kind from its owner, and to its other end; or -1. */
  private final int[] beside;

  private final int[] above;

  /** What each arc's weight adds to its cost. */
  private final long[] excess;

  ArcMeasures(BaseArcs arcs, int slots, Weighting weighting) {
    this.arcs = arcs;
    this.weighting = weighting;
    beside = new int[arcs.innerCount()];
    above = new int[arcs.innerCount()];
    excess = new long[arcs.length().length];
    int[] lastTo = new int[KINDS * slots];
    int[] last = new int[KINDS];
    for (int i = 0; i < beside.length; i++) {
      int kind = arcs.kind()[i];
      beside[i] =
          last[kind] > 0 && arcs.owner()[last[kind] - 1] == arcs.owner()[i] ? last[kind] - 1 : -1;
      above[i] = lastTo[KINDS * arcs.other()[i] + kind] - 1;
      last[kind] = i + 1;
      lastTo[KINDS * arcs.other()[i] + kind] = i + 1;
    }
  }

  void write(PageWriter page) {
    Numbers follows = new Numbers();
    Numbers[] columns = new Numbers[2 * MEASURES];
    Arrays.setAll(columns, i -> new Numbers());
    for (int i = 0; i < arcs.length().length; i++) {
      int corner = corner(i);
      excess[i] =
          weighting.weight(arcs.length()[i], arcs.centiseconds()[i], arcs.centimetres()[i])
              - weighting.cost(0, arcs.centiseconds()[i], arcs.centimetres()[i]);
      long[] errors = {
        excess[i] - guess(i, corner),
        arcs.centiseconds()[i] - guess(arcs.centiseconds(), i, corner),
        arcs.centimetres()[i] - guess(arcs.centimetres(), i, corner)
      };
      boolean exact = corner >= 0 && (errors[0] | errors[1] | errors[2]) == 0;
      if (corner >= 0) {
        follows.add(exact ? 1 : 0);
      }
      for (int m = 0; m < MEASURES && !exact; m++) {
        columns[(corner >= 0 ? MEASURES : 0) + m].add(
            corner >= 0 || m == 0 ? Numbers.zigzag(errors[m]) : errors[m]);
      }
    }
    page.column(follows);
    for (int c = 0; c < columns.length; c += weighting == Weighting.BARE ? MEASURES : 1) {
      page.column(columns[c]);
    }
  }

  /** Fills in the arcs' arrays. */
  void read(PageReader page) {
    boolean measured = weighting != Weighting.BARE;
    long[] follows = page.column();
    long[][] columns = new long[2 * MEASURES][];
    for (int c = 0; c < columns.length; c += measured ? 1 : MEASURES) {
      columns[c] = page.column();
    }
    int flag = 0;
    int[] next = new int[2];
    for (int i = 0; i < excess.length; i++) {
      int corner = corner(i);
      int first = corner >= 0 ? MEASURES : 0;
      int at = corner >= 0 && follows[flag++] == 1 ? -1 : next[first / MEASURES]++;
      excess[i] = guess(i, corner) + (at < 0 ? 0 : Numbers.unzigzag(columns[first][at]));
      int time =
          measured ? fill(arcs.centiseconds(), i, corner, at < 0 ? 0 : columns[first + 1][at]) : 0;
      int distance =
          measured ? fill(arcs.centimetres(), i, corner, at < 0 ? 0 : columns[first + 2][at]) : 0;
      long weight = excess[i] + weighting.cost(0, time, distance);
      MalformedPageException.check(
          weight >= 0 && weight < Distance.LIMIT >> weighting.shift, "a length is out of range");
      arcs.length()[i] = weighting.length(weight, time, distance);
    }
  }

  /** Returns the arc that makes a rectangle with an arc and the two before it, or -1. */
  private int corner(int i) {
    int corner = i < beside.length && beside[i] >= 0 && above[i] >= 0 ? above[beside[i]] : -1;
    return corner >= 0 && arcs.owner()[corner] == arcs.owner()[above[i]] ? corner : -1;
  }

  private int fill(int[] measure, int i, int corner, long stored) {
    measure[i] =
        PageReader.below(
            corner < 0 ? stored : guess(measure, i, corner) + Numbers.unzigzag(stored),
            Integer.MAX_VALUE);
    return measure[i];
  }

  private long guess(int[] measure, int i, int corner) {
    return corner < 0 ? 0 : (long) measure[beside[i]] + measure[above[i]] - measure[corner];
  }

  private long guess(int i, int corner) {
    return corner < 0 ? 0 : excess[beside[i]] + excess[above[i]] - excess[corner];
  }
}
