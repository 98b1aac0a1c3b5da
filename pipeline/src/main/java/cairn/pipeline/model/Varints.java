package cairn.pipeline.model;

import cairn.format.file.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Numbers of any sign in as few bytes as they need, for data on its way between stages. */
public final class Varints {
  /** Bytes that grow. */
  public static final class Writer {
    private static final int MOST_BYTES = 10;
    private static final byte[] NO_BYTES = {};

    private byte[] bytes = new byte[64];
    private int size;

    public void put(long value) {
      makeRoom(MOST_BYTES);
      long rest = Numbers.zigzag(value);
      for (; rest >>> 7 != 0; rest >>>= 7) {
        bytes[size++] = (byte) (rest | 128);
      }
      bytes[size++] = (byte) rest;
    }

    /** Round numbers end in zeros, so their bits are turned round. */
    public void putDouble(double value) {
      put(Long.reverse(Double.doubleToRawLongBits(value)));
    }

    /** Appends a stretch of an array: its length, and each value less the one before. */
    public void putDeltas(long[] values, int from, int to) {
      put(to - from);
      for (int i = from; i < to; i++) {
        put(values[i] - (i == from ? 0 : values[i - 1]));
      }
    }

    public void put(String text) {
      put(text.isEmpty() ? NO_BYTES : text.getBytes(StandardCharsets.UTF_8));
    }

    public void put(byte[] counted) {
      put(counted.length);
      add(counted);
    }

    public byte[] toByteArray() {
      return Arrays.copyOf(bytes, size);
    }

    void add(byte[] more) {
      add(more, 0, more.length);
    }

    public void add(byte[] more, int start, int length) {
      makeRoom(length);
      System.arraycopy(more, start, bytes, size, length);
      size += length;
    }

    /** Appends another writer's bytes with their count, and empties that one. */
    public void drain(Writer counted) {
      put(counted.size);
      add(counted.bytes, 0, counted.size);
      counted.size = 0;
    }

    public int size() {
      return size;
    }

    private void makeRoom(int more) {
      if (bytes.length - size < more) {
        bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more), size + size / 2));
      }
    }
  }

  private final byte[] bytes;
  private int at;

  /** Makes a reader. */
  public Varints(byte[] bytes, int start) {
    this.bytes = bytes;
    at = start;
  }

  public long next() {
    long code = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      code |= (next & 127L) << shift;
      if (next >= 0) {
        return Numbers.unzigzag(code);
      }
    }
  }

  public int nextInt() {
    return (int) next();
  }

  public double nextDouble() {
    return Double.longBitsToDouble(Long.reverse(next()));
  }

  public int position() {
    return at;
  }

  public void moveTo(int position) {
    at = position;
  }

  /** Reads bytes that were put with their count. */
  public byte[] counted() {
    int length = nextInt();
    at += length;
    return Arrays.copyOfRange(bytes, at - length, at);
  }

  public long[] deltas() {
    long[] values = new long[nextInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = next() + (i == 0 ? 0 : values[i - 1]);
    }
    return values;
  }

  public boolean hasMore() {
    return at < bytes.length;
  }

  public String text() {
    int length = (int) next();
    at += length;
    return length == 0 ? "" : new String(bytes, at - length, length, StandardCharsets.UTF_8);
  }
}
