package cairn.format.file;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Writes a page: a row of columns, and nothing else. */
public final class PageWriter {
  private final BitWriter bits = new BitWriter();
  private int previousCount;

  public PageWriter column(long... values) {
    Column.write(bits, values, previousCount);
    previousCount = values.length;
    return this;
  }

  public PageWriter ints(int[] values) {
    return column(Arrays.stream(values).asLongStream().toArray());
  }

  /** Writes the counts of items, given where each one's start, and then the total. */
  public PageWriter offsets(int[] first) {
    long[] counts = new long[first.length - 1];
    Arrays.setAll(counts, i -> first[i + 1] - first[i]);
    return column(counts);
  }

  public PageWriter column(Numbers values) {
    return column(values.toArray());
  }

  /** Writes values that mostly rise, as the first and then the gaps. */
  public PageWriter deltas(long[] values) {
    return differences(values, false);
  }

  /** Writes values that go up and down, as the first and then the zigzag steps. */
  public PageWriter zigzagDeltas(long[] values) {
    return differences(values, true);
  }

  /** Writes texts in UTF-8: their lengths, then their bytes. */
  public PageWriter texts(List<String> texts) {
    Numbers lengths = new Numbers();
    Numbers bytes = new Numbers();
    for (String text : texts) {
      byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
      lengths.add(utf8.length);
      for (byte b : utf8) {
        bytes.add(b & 0xff);
      }
    }
    return column(lengths).column(bytes);
  }

  /** Returns the page, without its checksum. */
  public byte[] toBytes() {
    return bits.toBytes();
  }

  private PageWriter differences(long[] values, boolean signed) {
    long[] steps = new long[Math.max(0, values.length - 1)];
    for (int i = 0; i < steps.length; i++) {
      long step = values[i + 1] - values[i];
      steps[i] = signed ? Numbers.zigzag(step) : step;
    }
    return column(Arrays.copyOf(values, Math.min(1, values.length))).column(steps);
  }
}
