package cairn.pipeline.ingest.table;

import cairn.io.Limits;
import java.math.BigDecimal;

/** One row of a {@link Sheet}. */
interface Fields {
  Origin origin();

  /** Returns a field without blanks around it; a null is empty. */
  String text(String column);

  BigDecimal number(String column);

  /** Returns a field that goes into the map as it is. */
  default String name(String column) {
    String name = text(column);
    if (name.length() > Limits.CHARACTERS.most) {
      throw origin().fault(Limits.CHARACTERS.passedBy("'" + column + "'"));
    }
    return name;
  }

  /** Returns a field that holds a vertex id. */
  default String id(String column) {
    String id = name(column);
    if (id.isEmpty()) {
      throw origin().fault("'" + column + "' is empty");
    }
    if (id.contains("E+") && id.matches("\\d([.,]\\d+)?E\\+\\d+")) {
      throw origin()
          .fault(
              "'%s' is %s: a spreadsheet has rounded this id; export the column as text"
                  .formatted(column, id));
    }
    return id;
  }
}
