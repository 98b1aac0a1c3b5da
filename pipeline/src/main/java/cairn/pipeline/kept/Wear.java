package cairn.pipeline.kept;

import cairn.map.Summary;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * The clock by which labels, orders and main roads are renewed. It runs with the share of cells
 * that change, and at each tick the next few are due. A map carries it as a property, so it is the
 * same on any cluster.
 *
 * @param thousandths of a tick, since the fresh build
 */
public record Wear(long thousandths) {
  private static final String PROPERTY = "wear";
  private static final int TICK = 1000;

  /** It ticks each time that this share of the cells has changed. */
  private static final double SHARE_PER_TICK = 0.125;

  /** A town's changes are a small share of a continent, and wear its labels all the same. */
  private static final int LEAST_PER_NIGHT = TICK / 16;

  /**
   * A fresh map has room to wear: until this tick, a renewal would gain too little for its bytes.
   */
  private static final int FIRST_DUE = 8;

  public static Wear of(Summary map) {
    String stored = map.properties().getOrDefault(PROPERTY, "");
    return new Wear(stored.matches("\\d{1,15}") ? Long.parseLong(stored) : 0);
  }

  /** Changes fall at random, so a share near one stands for several changes in each cell. */
  public Wear after(int changedCells, int cells) {
    double changes = -StrictMath.log1p(-changedCells / (cells + 1.0));
    return changedCells == 0
        ? this
        : new Wear(
            thousandths + Math.max(LEAST_PER_NIGHT, Math.round(TICK * changes / SHARE_PER_TICK)));
  }

  /** Returns whose turn it has been since an earlier time, where so many take turns. */
  public List<Integer> dueSince(Wear earlier, int count) {
    return LongStream.range(Math.max(FIRST_DUE - 1, earlier.thousandths / TICK), thousandths / TICK)
        .limit(count)
        .mapToObj(tick -> (int) (tick % count))
        .toList();
  }

  public void addTo(Map<String, String> properties) {
    if (thousandths > 0) {
      properties.put(PROPERTY, Long.toString(thousandths));
    }
  }
}
