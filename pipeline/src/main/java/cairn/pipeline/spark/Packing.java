package cairn.pipeline.spark;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * How keys become rows of longs. A list of those is as quick to keep and to send as one array.
 *
 * @param <K> the keys
 * @param width how many longs a key takes
 * @param writer makes a row
 * @param reader makes a key again
 */
public record Packing<K>(int width, Writer<K> writer, Reader<K> reader) implements Serializable {
  /** Appends a key's row. */
  public interface Writer<K> extends Serializable {
    void write(K key, LongArrayList rows);
  }

  /** Reads the row that starts at an index. */
  public interface Reader<K> extends Serializable {
    K read(long[] rows, int at);
  }

  private static final class Packed<K> extends AbstractList<K>
      implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1L;

    private final Packing<K> packing;
    private final long[] rows;

    Packed(Packing<K> packing, long[] rows) {
      this.packing = packing;
      this.rows = rows;
    }

    @Override
    public K get(int index) {
      return packing.reader.read(rows, index * packing.width);
    }

    @Override
    public int size() {
      return rows.length / packing.width;
    }
  }

  public List<K> pack(List<K> keys) {
    LongArrayList rows = new LongArrayList(width * keys.size());
    keys.forEach(key -> writer.write(key, rows));
    return new Packed<>(this, rows.toLongArray());
  }
}
