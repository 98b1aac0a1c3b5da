package cairn.osrm;

import cairn.CairnMap;
import cairn.Route;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/** The cells of a table, which are all worked out before any is written. */
final class Entries {
  private final int columns;
  private final double[][] seconds;

  /** Empty unless distances are wanted. */
  private final double[][] metres;

  private final BitSet unavoided = new BitSet();
  private final BitSet lastResorts = new BitSet();

  Entries(int rows, int columns, boolean distances) {
    this.columns = columns;
    seconds = new double[rows][columns];
    metres = new double[distances ? rows : 0][columns];
  }

  void fill(CairnMap map, int row, List<Route> routes) throws IOException, Refusal {
    for (int column = 0; column < columns; column++) {
      Route route = routes.get(column);
      boolean found = route.status() == Route.Status.OK;
      if (route.status() == Route.Status.LIMIT || route.status() == Route.Status.CANCELLED) {
        throw Refusal.of(map, route);
      } else if (found && metres.length > 0 && !route.metres().isPresent()) {
        throw new Refusal("InvalidOptions", "This map knows no distances.");
      }
      seconds[row][column] =
          found ? route.seconds().orElse(route.cost().doubleValue()) : Double.NaN;
      if (metres.length > 0) {
        metres[row][column] = route.metres().orElse(Double.NaN);
      }
      unavoided.set(row * columns + column, !route.unavoided().isEmpty());
      lastResorts.set(row * columns + column, route.takesLastResort());
    }
  }

  void write(Output out, boolean durations) throws IOException {
    if (durations) {
      write(out, "durations", seconds);
    }
    if (metres.length > 0) {
      write(out, "distances", metres);
    }
    list(out, "unavoided_cells", unavoided);
    list(out, "last_resort_cells", lastResorts);
  }

  /** Writes the row and the column of each, as OSRM does for {@code fallback_speed_cells}. */
  private void list(Output out, String field, BitSet cells) throws IOException {
    if (cells.isEmpty()) {
      return;
    }
    out.json.writeArrayFieldStart(field);
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      out.json.writeArray(new int[] {cell / columns, cell % columns}, 0, 2);
    }
    out.json.writeEndArray();
  }

  private static void write(Output out, String field, double[][] table) throws IOException {
    out.json.writeArrayFieldStart(field);
    for (double[] row : table) {
      out.json.writeStartArray();
      for (double entry : row) {
        if (Double.isNaN(entry)) {
          out.json.writeNull();
        } else {
          out.number(entry);
        }
      }
      out.json.writeEndArray();
    }
    out.json.writeEndArray();
  }
}
