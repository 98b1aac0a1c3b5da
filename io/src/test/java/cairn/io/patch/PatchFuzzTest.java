package cairn.io.patch;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.format.file.Header;
import cairn.io.patch.PatchFuzz.Update;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A short seeded run of the target that {@code bench/fuzz patch} gives to Jazzer. */
class PatchFuzzTest {
  private final Random random = new Random(1);

  @Test
  void anUndamagedPatchIsAccepted() throws IOException {
    for (Update update : PatchFuzz.UPDATES) {
      assertThat(PatchFuzz.isAccepted(update, update.stream())).isTrue();
    }
  }

  @Test
  void aStreamThatEndsEarlyOrLateIsRefused() throws IOException {
    for (Update update : PatchFuzz.UPDATES) {
      int whole = update.stream().length;
      for (int length : new int[] {0, Header.BYTES, whole / 2, whole - 1, whole + 1}) {
        assertThat(PatchFuzz.isAccepted(update, Arrays.copyOf(update.stream(), length))).isFalse();
      }
    }
  }

  @Test
  void aDamagedPatchLeavesTheOldMapOrThePromisedOne() throws IOException {
    for (int round = 0; round < 1000; round++) {
      int which = round % PatchFuzz.UPDATES.size();
      byte[] input = new byte[2 + random.nextInt(PatchFuzz.UPDATES.get(which).stream().length)];
      input[0] = (byte) which;
      input[input.length - 1] = (byte) (1 + random.nextInt(255));
      PatchFuzz.fuzzerTestOneInput(input);
    }
  }
}
