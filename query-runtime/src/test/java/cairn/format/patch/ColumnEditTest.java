package cairn.format.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.Golden;
import cairn.format.file.Checksum;
import cairn.storage.MapException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Column edits as a device reads them. They are drawn at random from the grammar in docs/format.md,
 * together with what they mean, so they include those that no build would choose.
 */
class ColumnEditTest {
  private static final int MOST = 100;

  private final Random random = new Random(1);
  private final List<Long> edit = new ArrayList<>();
  private final List<Long> meant = new ArrayList<>();

  @Test
  void everyEditYieldsWhatItMeans() throws IOException {
    for (int round = 0; round < 3000; round++) {
      long[] old = new long[random.nextInt(40)];
      Arrays.setAll(old, i -> anyValue());
      edit.clear();
      meant.clear();
      edit.add(round % 3L);
      switch (round % 3) {
        case 0 -> Arrays.stream(old).forEach(meant::add);
        case 1 -> drawShifts(old);
        default -> drawSplices(old);
      }
      assertThat(apply(old, edit))
          .as("round %d", round)
          .isEqualTo(meant.stream().mapToLong(Long::longValue).toArray());
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "an unknown edit, 3, a count is out of range",
    "a shift past the end, 1 4 0, a count is out of range",
    "shifts that stop short, 1 2 0, the pages end too soon",
    "a column over the limit, 2 101, a count is out of range",
    "a run past the end, 2 2 2 0 0 0 0, a count is out of range",
    "an unknown run, 2 1 0 2 0, a count is out of range",
    "a copy from before the start, 2 1 0 1 1, a copy lies outside its column",
    "a copy past the end, 2 2 1 1 6, a copy lies outside its column",
    "a second copy past the end, 2 5 3 1 0 0 1 0, a copy lies outside its column",
    "a copy from a place that is 0 as an int, 2 1 0 1 8589934592, a copy lies outside its column"
  })
  void aBadEditOfFourValuesIsRefused(String what, String numbers, String message) {
    List<Long> bad = Arrays.stream(numbers.split(" ")).map(Long::valueOf).toList();
    assertThatThrownBy(() -> apply(new long[4], bad), what)
        .isInstanceOf(MapException.class)
        .hasMessageContaining(message);
  }

  private void drawShifts(long[] old) {
    while (meant.size() < old.length) {
      int length = 1 + random.nextInt(old.length - meant.size());
      long amount = anyValue();
      edit.addAll(List.of(length - 1L, zigzag(amount)));
      for (int i = 0; i < length; i++) {
        meant.add(old[meant.size()] + amount);
      }
    }
  }

  private void drawSplices(long[] old) {
    int newLength = random.nextInt(MOST + 1);
    edit.add((long) newLength);
    int cursor = 0;
    while (meant.size() < newLength) {
      int length = 1 + random.nextInt(Math.min(12, newLength - meant.size()));
      if (length <= old.length && random.nextBoolean()) {
        int start = random.nextInt(old.length - length + 1);
        edit.addAll(List.of(length - 1L, 1L, zigzag(start - cursor)));
        cursor = start + length;
        Arrays.stream(old, start, cursor).forEach(meant::add);
      } else {
        edit.addAll(List.of(length - 1L, 0L));
        for (int i = 0; i < length; i++) {
          long value = anyValue();
          edit.add(zigzag(value));
          meant.add(value);
        }
      }
    }
  }

  private long anyValue() {
    return random.nextLong() >> random.nextInt(Long.SIZE);
  }

  private static long zigzag(long value) {
    return value >= 0 ? 2 * value : -2 * value - 1;
  }

  private static long[] apply(long[] old, List<Long> numbers) throws IOException {
    try (PatchInput in = new PatchInput(Golden.storage(patchOf(numbers)))) {
      long[] now = ColumnEdit.apply(in, old, MOST);
      in.expectEnd();
      return now;
    }
  }

  /** Returns a blank first sector, and then the numbers in LEB128, deflated and sealed. */
  private static byte[] patchOf(List<Long> numbers) throws IOException {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(deflated)) {
      for (long number : numbers) {
        long rest = number;
        while (Long.compareUnsigned(rest, 128) >= 0) {
          out.write((int) rest | 128);
          rest >>>= 7;
        }
        out.write((int) rest);
      }
    }
    byte[] body = deflated.toByteArray();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(new byte[512]);
    for (int at = 0; at < body.length; at += 508) {
      byte[] sector = Arrays.copyOfRange(body, at, at + 512);
      Checksum.seal(sector, 0, 512, 1 + at / 508);
      file.writeBytes(sector);
    }
    return file.toByteArray();
  }
}
