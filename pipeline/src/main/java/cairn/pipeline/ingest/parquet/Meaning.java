package cairn.pipeline.ingest.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;

/** What the stored values of a field stand for, by its logical type or its older converted one. */
enum Meaning {
  /** A truth value, a number, bytes or a struct, as it is stored. */
  PLAIN,
  TEXT,
  UNSIGNED,
  DECIMAL,
  UUID,
  DATE,
  LIST,
  UNSUPPORTED;

  /** Stands for a logical type that the cluster's Parquet is too old to know. */
  private static final String NEWER = "a recent type, such as FLOAT16 or VARIANT";

  static Meaning of(SchemaElement field) {
    return switch (typeName(field)) {
      case "", "UNKNOWN", "MAP", "MAP_KEY_VALUE", "GEOMETRY", "GEOGRAPHY" -> PLAIN;
      case "INT_8", "INT_16", "INT_32", "INT_64" -> PLAIN;
      case "UINT_8", "UINT_16", "UINT_32", "UINT_64" -> UNSIGNED;
      case "INTEGER" -> field.getLogicalType().getINTEGER().isIsSigned() ? PLAIN : UNSIGNED;
      case "STRING", "UTF8", "ENUM", "JSON" -> TEXT;
      case "DECIMAL" -> DECIMAL;
      case "UUID" -> UUID;
      case "DATE" -> DATE;
      case "LIST" -> LIST;
      // Of the recent types, GEOMETRY and GEOGRAPHY are the byte arrays. Both are WKB.
      case NEWER -> field.getType() == Type.BYTE_ARRAY ? PLAIN : UNSUPPORTED;
      default -> UNSUPPORTED;
    };
  }

  /** Returns the name of a field's type, or nothing if it is a plain one. */
  static String typeName(SchemaElement field) {
    LogicalType logical = field.getLogicalType();
    if (logical != null) {
      return logical.isSet() ? logical.getSetField().name() : NEWER;
    }
    if (field.isSetConverted_type()) {
      return field.getConverted_type().name();
    }
    return field.getType() == Type.INT96 ? "INT96" : "";
  }

  /** Returns what passes on each value of a primitive field. */
  PrimitiveConverter converter(SchemaElement field, Consumer<Object> out) {
    int scale =
        this == DECIMAL && field.isSetLogicalType()
            ? field.getLogicalType().getDECIMAL().getScale()
            : field.getScale();
    return new PrimitiveConverter() {
      @Override
      public void addBoolean(boolean value) {
        out.accept(value);
      }

      @Override
      public void addFloat(float value) {
        out.accept(value);
      }

      @Override
      public void addDouble(double value) {
        out.accept(value);
      }

      @Override
      public void addInt(int value) {
        addLong(Meaning.this == UNSIGNED ? Integer.toUnsignedLong(value) : value);
      }

      @Override
      public void addLong(long value) {
        out.accept(ofInteger(value, scale));
      }

      @Override
      public void addBinary(Binary value) {
        out.accept(ofBytes(value, scale));
      }
    };
  }

  private Object ofInteger(long value, int scale) {
    return switch (this) {
      case UNSIGNED -> new BigInteger(Long.toUnsignedString(value));
      case DECIMAL -> BigDecimal.valueOf(value, scale);
      case DATE -> LocalDate.ofEpochDay(value);
      default -> value;
    };
  }

  private Object ofBytes(Binary value, int scale) {
    return switch (this) {
      case TEXT -> value.toStringUsingUTF8();
      case DECIMAL -> new BigDecimal(new BigInteger(value.getBytes()), scale);
      case UUID -> {
        ByteBuffer halves = ByteBuffer.wrap(value.getBytes());
        yield new java.util.UUID(halves.getLong(), halves.getLong()).toString();
      }
      default -> value.getBytes();
    };
  }
}
