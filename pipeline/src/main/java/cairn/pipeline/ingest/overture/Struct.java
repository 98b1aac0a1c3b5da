package cairn.pipeline.ingest.overture;

import cairn.io.BadInputException;
import cairn.io.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * A row of Overture's, or a struct within one. Editions differ in which fields they have, so one
 * that is absent is empty. One of another type is refused.
 *
 * @param source what messages call the input
 * @param path the names of the fields that lead here, each with a dot after it
 * @param fields by name; a struct among them is a map, and a list is a list
 */
record Struct(String source, String path, Map<?, ?> fields) {
  /** Takes a row of a data set. */
  static Struct of(String source, Row row) {
    return new Struct(source, "", fieldsOf(row));
  }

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
    return new Struct(
        source, path + name + ".", Objects.requireNonNullElse(get(name, Map.class), Map.of()));
  }

  List<Struct> structs(String name) {
    return list(name, Map.class).stream()
        .map(item -> new Struct(source, path + name + ".", item))
        .toList();
  }

  <T> List<T> list(String name, Class<T> type) {
    List<?> items = get(name, List.class);
    return items == null ? List.of() : items.stream().map(item -> cast(name, item, type)).toList();
  }

  BadInputException fault(String message) {
    return new BadInputException(source + ": " + message);
  }

  private static Map<String, Object> fieldsOf(Row row) {
    Map<String, Object> fields = new HashMap<>();
    for (int i = 0; i < row.size(); i++) {
      if (!row.isNullAt(i)) {
        fields.put(
            row.schema().apply(i).name(),
            plain(row.get(i) instanceof scala.collection.Seq<?> ? row.getList(i) : row.get(i)));
      }
    }
    return fields;
  }

  private static Object plain(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().filter(Objects::nonNull).map(Struct::plain).toList();
    }
    return value instanceof Row row ? fieldsOf(row) : value;
  }

  private <T> @Nullable T get(String name, Class<T> type) {
    Object value = fields.get(name);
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
