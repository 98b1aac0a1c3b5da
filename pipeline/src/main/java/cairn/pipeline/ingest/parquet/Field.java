package cairn.pipeline.ingest.parquet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/**
 * A node of a file's schema. A struct's value is a map, which lacks its nulls, and a list's is a
 * list.
 *
 * @param element as the footer has it
 * @param children none, if it is primitive
 */
record Field(SchemaElement element, List<Field> children) {
  /** Takes the next field from a schema, which is stored depth first. */
  static Field next(Iterator<SchemaElement> schema) {
    SchemaElement element = schema.next();
    List<Field> children = new ArrayList<>();
    while (children.size() < element.getNum_children()) {
      children.add(next(schema));
    }
    return new Field(element, children);
  }

  String name() {
    return element.getName();
  }

  /** Returns the names of the types in it that cannot be read. */
  Stream<String> unsupportedTypes() {
    return Meaning.of(element) == Meaning.UNSUPPORTED
        ? Stream.of(Meaning.typeName(element))
        : children.stream().flatMap(Field::unsupportedTypes);
  }

  /** Leaves out the unsupported fields of each struct that has others, such as a time stamp. */
  Field pruned() {
    List<Field> all = children.stream().map(Field::pruned).toList();
    List<Field> supported =
        all.stream().filter(child -> child.unsupportedTypes().findAny().isEmpty()).toList();
    return new Field(element, supported.isEmpty() ? all : supported);
  }

  /** Returns its type without logical types, of which Parquet's decoders need none. */
  Type storedType() {
    Type.Repetition repetition = Type.Repetition.valueOf(element.getRepetition_type().name());
    if (!children.isEmpty()) {
      return new GroupType(repetition, name(), children.stream().map(Field::storedType).toList());
    }
    String stored = element.getType().name();
    return Types.primitive(
            PrimitiveTypeName.valueOf(stored.equals("BYTE_ARRAY") ? "BINARY" : stored), repetition)
        .length(element.getType_length())
        .named(name());
  }

  /** Returns what assembles a value of the given fields for each record, and passes it on. */
  static GroupConverter structConverter(List<Field> fields, Consumer<Map<String, Object>> out) {
    return new StructConverter(fields, out);
  }

  private Converter converter(Consumer<Object> out) {
    Meaning meaning = Meaning.of(element);
    if (children.isEmpty()) {
      return meaning.converter(element, out);
    }
    return structConverter(
        children, struct -> out.accept(meaning == Meaning.LIST ? items(struct) : struct));
  }

  /** A list repeats a struct around each item; but older writers repeat the item itself. */
  private List<?> items(Map<String, Object> list) {
    Field repeated = children.get(0);
    List<?> items = (List<?>) list.getOrDefault(repeated.name(), List.of());
    boolean wrapped =
        repeated.element.getNum_children() == 1
            && !repeated.name().equals("array")
            && !repeated.name().equals(name() + "_tuple");
    return wrapped
        ? items.stream().flatMap(item -> ((Map<?, ?>) item).values().stream()).toList()
        : items;
  }

  private static final class StructConverter extends GroupConverter {
    private final List<Converter> converters = new ArrayList<>();
    private final Consumer<Map<String, Object>> out;
    private final Map<String, List<Object>> repeated = new HashMap<>();
    private Map<String, Object> values = new HashMap<>();

    StructConverter(List<Field> fields, Consumer<Map<String, Object>> out) {
      this.out = out;
      for (Field field : fields) {
        String name = field.name();
        converters.add(
            field.converter(
                field.element.getRepetition_type() == FieldRepetitionType.REPEATED
                    ? item -> repeated.computeIfAbsent(name, none -> new ArrayList<>()).add(item)
                    : value -> values.put(name, value)));
      }
    }

    @Override
    public Converter getConverter(int place) {
      return converters.get(place);
    }

    @Override
    public void start() {
      values = new HashMap<>();
      repeated.clear();
    }

    @Override
    public void end() {
      values.putAll(repeated);
      out.accept(values);
    }
  }
}
