package cairn.pipeline.ingest.overture;

import cairn.io.BadInputException;
import cairn.io.Limits;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * A row of Overture's, or a struct within one. Editions differ in which fields they have, so one
 * that is absent is empty. One of another type is refused.
 *
 * @param source what messages call the input
 * @param path the names of the fields that lead here, each with a dot after it
 * @param row null if it is absent
 */
record Struct(String source, String path, @Nullable Row row) {
  boolean has(String name) {
    return get(name, Object.class) != null;
  }

  String text(String name) {
    String text = Objects.requireNonNullElse(get(name, String.class), "");
    if (text.length() > Limits.CHARACTERS.most) {
      throw fault(Limits.CHARACTERS.passedBy("'" + path + name + "'"));
    }
    return text;
  }

  /** Returns NaN for a number that is absent. */
  double number(String name) {
    return Objects.requireNonNullElse(get(name, Number.class), Double.NaN).doubleValue();
  }

  byte[] bytes(String name) {
    return Objects.requireNonNullElse(get(name, byte[].class), new byte[0]);
  }

  Struct struct(String name) {
    return new Struct(source, path + name + ".", get(name, Row.class));
  }

  List<Struct> structs(String name) {
    return list(name, Row.class).stream()
        .map(item -> new Struct(source, path + name + ".", item))
        .toList();
  }

  <T> List<T> list(String name, Class<T> type) {
    if (row == null || get(name, scala.collection.Seq.class) == null) {
      return List.of();
    }
    return row.getList(row.fieldIndex(name)).stream()
        .filter(Objects::nonNull)
        .map(item -> cast(name, item, type))
        .toList();
  }

  /** Tells whether a rule holds at a share of its segment's length. */
  boolean holdsAt(double share) {
    List<Number> range = list("between", Number.class);
    return range.size() != 2
        || (range.get(0).doubleValue() <= share && share <= range.get(1).doubleValue());
  }

  BadInputException fault(String message) {
    return new BadInputException(source + ": " + message);
  }

  private <T> @Nullable T get(String name, Class<T> type) {
    Object value =
        row == null || row.schema().getFieldIndex(name).isEmpty()
            ? null
            : row.get(row.fieldIndex(name));
    return value == null ? null : cast(name, value, type);
  }

  private <T> T cast(String name, Object value, Class<T> type) {
    if (!type.isInstance(value)) {
      throw fault(
          "the column '"
              + path
              + name
              + "' has a type that Cairn does not know; it reads Overture's editions since August 2024");
    }
    return type.cast(value);
  }
}
