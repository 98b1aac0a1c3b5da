package cairn.pipeline.ingest.table;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Set;

/**
 * One row of an edge table.
 *
 * @param origin where it came from
 * @param from the id of its start
 * @param to that of its end
 * @param cost from start to end, in thousandths, or {@link #CLOSED}
 * @param reverseCost likewise, the other way
 * @param name its road's name
 * @param way its way id
 * @param shape its line, from start to end
 * @param remarks what else is so
 */
record EdgeRow(
    Origin origin,
    String from,
    String to,
    long cost,
    long reverseCost,
    String name,
    long way,
    Shape shape,
    Set<Remark> remarks)
    implements Serializable {
  static final long CLOSED = -1;
  static final int DECIMALS = 3;

  /** An order that does not depend on that of the rows. */
  static final Comparator<EdgeRow> ORDER =
      Comparator.comparing(EdgeRow::from)
          .thenComparing(EdgeRow::to)
          .thenComparingLong(EdgeRow::cost)
          .thenComparingLong(EdgeRow::reverseCost)
          .thenComparingLong(EdgeRow::way)
          .thenComparing(EdgeRow::name)
          .thenComparing(EdgeRow::shape, Shape::compare);

  long greaterCost() {
    return Math.max(cost, reverseCost);
  }
}
