package cairn.pipeline.ingest.table;

import cairn.pipeline.model.Diagnostics;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What must be known of all rows before any can be stored. */
final class TableStatistics implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int STRAY_ONE_IN = 20;

  private record Seen(Origin first, long count) implements Serializable {
    Seen plus(Seen later) {
      return new Seen(first, count + later.count);
    }
  }

  private final EnumMap<Remark, Seen> remarks = new EnumMap<>(Remark.class);
  private long rows;
  private @Nullable EdgeRow dearest;

  /** The most thousandths, of 1000, 100, 10 and 1, that every cost is a multiple of. */
  private int unit = 1000;

  static TableStatistics ofEdges(List<EdgeRow> edges) {
    TableStatistics statistics = new TableStatistics();
    for (EdgeRow edge : edges) {
      statistics.see(edge.origin(), edge.remarks());
      statistics.compare(edge);
      while (Math.max(0, edge.cost()) % statistics.unit != 0
          || Math.max(0, edge.reverseCost()) % statistics.unit != 0) {
        statistics.unit /= 10;
      }
    }
    return statistics;
  }

  static TableStatistics ofNodes(List<NodeRow> nodes) {
    TableStatistics statistics = new TableStatistics();
    nodes.forEach(node -> statistics.see(node.origin(), node.remarks()));
    return statistics;
  }

  /** Takes in the statistics of later rows. */
  void add(TableStatistics later) {
    rows += later.rows;
    unit = Math.min(unit, later.unit);
    later.remarks.forEach((remark, seen) -> remarks.merge(remark, seen, Seen::plus));
    if (later.dearest != null) {
      compare(later.dearest);
    }
  }

  long rows() {
    return rows;
  }

  long count(Remark remark) {
    Seen seen = remarks.get(remark);
    return seen == null ? 0 : seen.count;
  }

  boolean saw(Remark remark) {
    return remarks.containsKey(remark);
  }

  /**
   * Tells whether the coordinates are degrees. A few rows that cannot be, among many that can, are
   * at fault.
   */
  boolean inDegrees() {
    Seen located = remarks.get(Remark.LOCATED);
    Seen projected = remarks.get(Remark.PROJECTED);
    if (located != null && projected != null && located.count > STRAY_ONE_IN * projected.count) {
      throw projected.first.fault(
          "these coordinates are not longitude and latitude in degrees, as nearly all others are; correct them, or build without --nodes and with --geometry-column none");
    }
    return located != null && projected == null;
  }

  int unit() {
    return unit;
  }

  /** Returns how many decimals the costs need, unless one is then too great to store. */
  int decimals() {
    int decimals = EdgeRow.DECIMALS - (int) Math.round(Math.log10(unit));
    if (dearest != null && dearest.greaterCost() / unit > Integer.MAX_VALUE) {
      throw dearest
          .origin()
          .fault(
              "the cost %s is too great: with %d decimals, as others have, the most is %s; round the costs, or close this road with a negative one"
                  .formatted(
                      BigDecimal.valueOf(dearest.greaterCost() / unit, decimals),
                      decimals,
                      BigDecimal.valueOf(Integer.MAX_VALUE, decimals)));
    }
    return decimals;
  }

  void tell(Diagnostics diagnostics, boolean located) {
    remarks.forEach(
        (remark, seen) -> {
          if (remark == Remark.CLOSED) {
            diagnostics.drop("rows that are closed both ways", seen.count);
          } else if (remark == Remark.OTHER_USES) {
            diagnostics.drop("links for other uses", seen.count);
          } else if (matters(remark, located)) {
            diagnostics.warn(
                seen.first
                    + (seen.count > 1 ? " and " + (seen.count - 1) + " more" : "")
                    + ": "
                    + remark.warning);
          }
        });
  }

  private boolean matters(Remark remark, boolean located) {
    return switch (remark) {
      case NO_WAY_ID, WAY_LIST -> located; // Only a map with coordinates has ways.
      case THOUSANDS -> !saw(Remark.DECIMAL_COMMA);
      default -> !remark.warning.isEmpty();
    };
  }

  private void see(Origin origin, Set<Remark> own) {
    rows++;
    own.forEach(remark -> remarks.merge(remark, new Seen(origin, 1), Seen::plus));
  }

  private void compare(EdgeRow edge) {
    dearest = dearest == null || edge.greaterCost() > dearest.greaterCost() ? edge : dearest;
  }
}
