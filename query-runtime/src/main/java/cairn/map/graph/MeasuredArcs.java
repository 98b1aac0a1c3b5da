package cairn.map.graph;

import java.io.Serializable;
import java.util.Arrays;

/** A growing list of arcs between vertices of the map, each with its time and its distance. */
public final class MeasuredArcs implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int ROW = 6;

  private int[] rows = new int[0];
  private int size;

  public int size() {
    return size;
  }

  public int tail(int arc) {
    return rows[ROW * arc];
  }

  public int head(int arc) {
    return rows[ROW * arc + 1];
  }

  public long length(int arc) {
    return ((long) rows[ROW * arc + 2] << 32) | (rows[ROW * arc + 3] & 0xffffffffL);
  }

  public int centiseconds(int arc) {
    return rows[ROW * arc + 4];
  }

  public int centimetres(int arc) {
    return rows[ROW * arc + 5];
  }

  public void add(int tail, int head, long length, int centiseconds, int centimetres) {
    int at = ROW * size++;
    if (at == rows.length) {
      rows = Arrays.copyOf(rows, ROW * (size + size / 2 + 8));
    }
    rows[at] = tail;
    rows[at + 1] = head;
    rows[at + 2] = (int) (length >> 32);
    rows[at + 3] = (int) length;
    rows[at + 4] = centiseconds;
    rows[at + 5] = centimetres;
  }

  public void add(MeasuredArcs from, int arc) {
    add(
        from.tail(arc),
        from.head(arc),
        from.length(arc),
        from.centiseconds(arc),
        from.centimetres(arc));
  }

  /** Gives back the room to grow. */
  public MeasuredArcs trim() {
    rows = Arrays.copyOf(rows, ROW * size);
    return this;
  }
}
