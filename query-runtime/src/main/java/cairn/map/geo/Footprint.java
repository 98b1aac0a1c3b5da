package cairn.map.geo;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Where in a box the roads run: a grid of {@link #SIDE} tiles a side. The boxes of neighbouring
 * cells overlap widely, and their footprints hardly.
 *
 * @param box around the roads
 * @param rows from the south, a bit for each tile with a road, from the west; none if that is not
 *     known
 */
public record Footprint(Box box, int[] rows) implements Serializable {
  public static final int SIDE = 8;

  private static final int[] UNKNOWN = {};

  public static Footprint of(Box box) {
    return new Footprint(box, UNKNOWN);
  }

  public static Footprint of(List<Line> lines) {
    Footprint print =
        new Footprint(lines.stream().map(Line::box).reduce(Box.EMPTY, Box::union), new int[SIDE]);
    Box[][] tiles = new Box[SIDE][SIDE + 1];
    for (int row = 0; row < SIDE && !lines.isEmpty(); row++) {
      for (int column = 0; column < SIDE; column++) {
        tiles[row][column] = print.tiles(row, column, column + 1);
      }
      tiles[row][SIDE] = print.tiles(row, 0, SIDE);
    }
    for (Line line : lines) {
      for (int i = 0; i + 1 < line.size(); i++) {
        print.mark(line.part(i, i + 1), tiles);
      }
    }
    return print;
  }

  /**
   * Returns the least measure of any stretch of tiles with roads. A box must not measure more than
   * a box within it.
   */
  public double least(ToDoubleFunction<Box> measure) {
    double least = rows.length == 0 ? measure.applyAsDouble(box) : Double.POSITIVE_INFINITY;
    for (int row = 0; row < rows.length; row++) {
      for (int rest = rows[row]; rest != 0; ) {
        int first = Integer.numberOfTrailingZeros(rest);
        int end = first + Integer.numberOfTrailingZeros(~(rest >>> first));
        least = Math.min(least, measure.applyAsDouble(tiles(row, first, end)));
        rest &= -1 << end;
      }
    }
    return least;
  }

  /** Takes each row's tiles, and then the whole row. */
  private void mark(Line step, Box[][] tiles) {
    Box reach = step.box();
    for (int row = 0; row < SIDE; row++) {
      if (tiles[row][SIDE].intersects(reach)) {
        for (int column = 0; column < SIDE; column++) {
          Box tile = tiles[row][column];
          rows[row] |=
              (rows[row] >> column & 1) == 0 && tile.intersects(reach) && step.touches(tile)
                  ? 1 << column
                  : 0;
        }
      }
    }
  }

  /** Neighbouring tiles share their edges, so no line slips between them. */
  private Box tiles(int row, int first, int end) {
    long height = (long) box.north() - box.south();
    long west = box.width() * first / SIDE;
    return new Box(
        (int) (box.south() + height * row / SIDE),
        (int) (box.south() + height * (row + 1) / SIDE),
        Globe.east(0, box.west() + west),
        box.width() * end / SIDE - west);
  }
}
