package cairn.pipeline.ingest.table;

import cairn.io.BadInputException;
import cairn.io.Limits;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A row whose values have types. They are read as the text that a CSV file would have.
 *
 * @param values by column
 * @param origin where the row is
 */
record TypedFields(Function<String, @Nullable Object> values, Origin origin) implements Fields {
  @Override
  public String text(String column) {
    Object value = values.apply(column);
    int length =
        value instanceof byte[] bytes
            ? bytes.length
            : value instanceof String text ? text.length() : 0;
    if (length > Limits.ROW_CHARACTERS.most) {
      throw origin.fault(Limits.ROW_CHARACTERS.passedBy("'" + column + "'"));
    }
    if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }
    return Objects.toString(value, "").strip();
  }

  @Override
  public BigDecimal number(String column) {
    String text = name(column);
    // An exponent of many digits would take long to round.
    if (!text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?")) {
      throw origin.fault(
          "'"
              + column
              + "' must be a number, but is "
              + (text.isEmpty() ? "empty" : BadInputException.quote(text)));
    }
    return new BigDecimal(text);
  }
}
