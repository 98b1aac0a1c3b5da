package cairn.pipeline.kept;

import cairn.pipeline.files.HadoopStorage;
import cairn.pipeline.files.KeptStateException;
import cairn.pipeline.files.Location;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A file of blocks, each with a key, and then their index. Whoever keeps the file keeps this
 * record, which vouches for the index, as that does for the blocks. So a file is never synced or
 * renamed.
 *
 * @param name in its {@link Store}
 * @param bytes its size
 * @param count how many blocks it has
 * @param indexSum the checksum of its index
 * @param firstKey the least key
 * @param lastKey the greatest
 */
public record BlockFile(
    String name, long bytes, int count, int indexSum, long firstKey, long lastKey)
    implements Serializable {
  static final String SUFFIX = ".blocks";

  /** A key, a position, a length and a checksum. */
  private static final int ENTRY_BYTES = 24;

  /** Writes blocks in any order, each key once. It makes no file until it has a block. */
  static final class Writer implements Closeable {
    private record Entry(long key, long position, int length, int sum) {}

    private final Store store;
    private final String name;
    private final List<Entry> entries = new ArrayList<>();
    private @Nullable OutputStream out;
    private long position;

    Writer(Store store) {
      this.store = store;
      name = store.newName();
    }

    void add(long key, byte[] block) throws IOException {
      entries.add(new Entry(key, position, block.length, sum(block)));
      write(block);
    }

    /** Returns the file, if there is one. It is whole once this is closed. */
    List<BlockFile> finish() throws IOException {
      if (entries.isEmpty()) {
        return List.of();
      }
      entries.sort(Comparator.comparingLong(Entry::key));
      ByteBuffer index = ByteBuffer.allocate(entries.size() * ENTRY_BYTES);
      entries.forEach(
          one -> index.putLong(one.key).putLong(one.position).putInt(one.length).putInt(one.sum));
      write(index.array());
      return List.of(
          new BlockFile(
              name,
              position,
              entries.size(),
              sum(index.array()),
              entries.get(0).key,
              entries.get(entries.size() - 1).key));
    }

    @Override
    public void close() throws IOException {
      if (out != null) {
        out.close();
      }
    }

    private void write(byte[] bytes) throws IOException {
      if (out == null) {
        Location file = store.folder().child(name);
        out = file.fileSystem().create(file.path(), false, 1 << 16);
      }
      out.write(bytes);
      position += bytes.length;
    }
  }

  /**
   * Reads blocks by their place in the order of keys. Any fault is a {@link KeptStateException}.
   */
  static final class Reader implements Closeable {
    private static final int KEPT_BLOCKS = 4;

    private final Location location;
    private final HadoopStorage storage;
    private final ByteBuffer index;
    private final int count;

    Reader(Store store, BlockFile file) {
      location = store.folder().child(file.name);
      count = file.count;
      try {
        storage = new HadoopStorage(location, file.bytes, KEPT_BLOCKS);
      } catch (IOException e) {
        throw unreadable(e);
      }
      index =
          ByteBuffer.wrap(
              read(file.bytes - (long) count * ENTRY_BYTES, count * ENTRY_BYTES, file.indexSum));
    }

    long key(int place) {
      return index.getLong(place * ENTRY_BYTES);
    }

    int length(int place) {
      return index.getInt(place * ENTRY_BYTES + 16);
    }

    byte[] block(int place) {
      return read(
          index.getLong(place * ENTRY_BYTES + 8),
          length(place),
          index.getInt(place * ENTRY_BYTES + 20));
    }

    /** Returns the place of the last block whose key is no greater, or -1. */
    int floor(long key) {
      int low = -1;
      for (int high = count - 1; low < high; ) {
        int middle = (low + high + 1) >>> 1;
        if (key(middle) <= key) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      return low;
    }

    @Override
    public void close() throws IOException {
      storage.close();
    }

    private byte[] read(long position, int length, int sum) {
      byte[] bytes = new byte[length];
      try {
        storage.read(position, bytes, 0, length);
      } catch (IOException e) {
        throw unreadable(e);
      }
      if (sum(bytes) != sum) {
        throw new KeptStateException(location.name() + " is damaged at byte " + position);
      }
      return bytes;
    }

    private KeptStateException unreadable(IOException cause) {
      return new KeptStateException(location.name() + " cannot be read: " + cause.getMessage());
    }
  }

  boolean spans(long key) {
    return firstKey <= key && key <= lastKey;
  }

  private static int sum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
