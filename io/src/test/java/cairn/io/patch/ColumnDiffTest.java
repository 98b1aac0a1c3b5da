package cairn.io.patch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Column edits as they are written, read by a decoder that knows only docs/format.md. */
class ColumnDiffTest {
  private final Random random = new Random(1);

  /** Flags, small counts, distances, any bits, and values whose differences overflow. */
  private final List<LongSupplier> sources =
      List.of(
          () -> random.nextInt(2),
          () -> random.nextInt(140) - 70,
          () -> random.nextInt(1_000_000),
          random::nextLong,
          () -> Long.MAX_VALUE + random.nextInt(4) - 1);

  @Test
  void everyEditDecodesToTheNewColumn() {
    int[] editsByKind = new int[3];
    for (int round = 0; round < 5000; round++) {
      LongSupplier source = sources.get(round % sources.size());
      long[] old =
          LongStream.generate(source).limit(random.nextInt(1 << random.nextInt(9))).toArray();
      long[] now = changed(old, source);
      byte[] edit = ColumnDiff.between(old, now);
      assertThat(decode(old, edit)).as("round %d", round).isEqualTo(now);
      editsByKind[edit[0]]++;
    }
    assertThat(Arrays.stream(editsByKind).min().orElseThrow()).isGreaterThan(200);
  }

  @Test
  void aColumnThatRoseByOneAmountIsOneRun() {
    long[] old = random.longs(100, 0, 1_000_000).toArray();
    long[] now = Arrays.stream(old).map(value -> value + 5).toArray();
    assertThat(ColumnDiff.between(old, now)).containsExactly(1, 99, 10);
  }

  @Test
  void anInsertedValueIsALiteralBetweenTwoCopies() {
    long[] old = {100, 200, 300, 400, 500, 600};
    long[] now = {100, 200, 300, -1, 400, 500, 600};
    assertThat(ColumnDiff.between(old, now)).containsExactly(2, 7, 2, 1, 0, 0, 0, 1, 2, 1, 0);
  }

  /** Any three flags occur early in the column, so the index alone would find short copies. */
  @Test
  void aColumnOfFlagsIsPickedUpAgainAfterNewValues() {
    long[] old = random.longs(2000, 0, 2).toArray();
    long[] fresh = random.longs(30, 2, 60).toArray();
    for (int replaced : new int[] {0, fresh.length}) {
      long[] now =
          LongStream.concat(
                  LongStream.concat(Arrays.stream(old, 0, 1000), Arrays.stream(fresh)),
                  Arrays.stream(old, 1000 + replaced, old.length))
              .toArray();
      assertThat(Splicer.between(old, now).length).isLessThan(fresh.length + 16);
    }
  }

  /** Inserts, removes, moves and shifts up to three stretches. */
  private long[] changed(long[] old, LongSupplier source) {
    List<Long> values = new ArrayList<>(Arrays.stream(old).boxed().toList());
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      int from = random.nextInt(values.size() + 1);
      List<Long> stretch = values.subList(from, from + random.nextInt(values.size() - from + 1));
      long shift = source.getAsLong();
      switch (random.nextInt(4)) {
        case 0 ->
            stretch.addAll(LongStream.generate(source).limit(random.nextInt(30)).boxed().toList());
        case 1 -> stretch.clear();
        case 2 -> Collections.rotate(stretch, random.nextInt(50));
        default -> stretch.replaceAll(value -> value + shift);
      }
    }
    return values.stream().mapToLong(Long::longValue).toArray();
  }

  private static long[] decode(long[] old, byte[] edit) {
    ByteBuffer in = ByteBuffer.wrap(edit);
    long kind = unsigned(in);
    assertThat(kind).isBetween(0L, 2L);
    long[] now = kind == 0 ? old : kind == 1 ? decodeShifted(old, in) : decodeSpliced(old, in);
    assertThat(in.remaining()).isZero();
    return now;
  }

  private static long[] decodeShifted(long[] old, ByteBuffer in) {
    List<Long> now = new ArrayList<>();
    while (now.size() < old.length) {
      long length = unsigned(in) + 1;
      long amount = zigzag(in);
      for (long i = 0; i < length; i++) {
        now.add(old[now.size()] + amount);
      }
    }
    return now.stream().mapToLong(Long::longValue).toArray();
  }

  private static long[] decodeSpliced(long[] old, ByteBuffer in) {
    List<Long> now = new ArrayList<>();
    long newLength = unsigned(in);
    int cursor = 0;
    while (now.size() < newLength) {
      long length = unsigned(in) + 1;
      long copies = unsigned(in);
      assertThat(copies).isBetween(0L, 1L);
      if (copies == 1) {
        cursor += Math.toIntExact(zigzag(in));
      }
      for (long i = 0; i < length; i++) {
        now.add(copies == 1 ? old[cursor++] : zigzag(in));
      }
    }
    assertThat(now).hasSize((int) newLength);
    return now.stream().mapToLong(Long::longValue).toArray();
  }

  private static long unsigned(ByteBuffer in) {
    byte low = in.get();
    return low >= 0 ? low : (low & 127) + 128 * unsigned(in);
  }

  private static long zigzag(ByteBuffer in) {
    long code = unsigned(in);
    return code % 2 == 0 ? code >>> 1 : -1 - (code >>> 1);
  }
}
