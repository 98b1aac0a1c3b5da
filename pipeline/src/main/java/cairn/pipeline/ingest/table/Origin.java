package cairn.pipeline.ingest.table;

import cairn.io.BadInputException;
import java.io.Serializable;

/**
 * Where a row came from, for messages.
 *
 * @param table the table's name, and the word "line" or "row"
 * @param number which one, from one
 */
record Origin(String table, long number) implements Serializable {
  BadInputException fault(String message) {
    return new BadInputException(this + ": " + message);
  }

  @Override
  public String toString() {
    return table + " " + number;
  }
}
