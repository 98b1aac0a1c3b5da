package cairn.format.v2;

import cairn.format.file.PageReader;

/**
 * Codes for numbers that are given out in order as they are first used: 0 for -1, 1 for the next
 * new number, and otherwise one more than how far back a number was new. Recent ones so stay short.
 */
final class References {
  private References() {}

  /** Encodes numbers, of which so many are known from the start. */
  static long[] encode(int[] numbers, int known) {
    long[] codes = new long[numbers.length];
    int next = known;
    for (int i = 0; i < numbers.length; i++) {
      codes[i] = numbers[i] < 0 ? 0 : 1 + next - numbers[i];
      next = Math.max(next, numbers[i] + 1);
    }
    return codes;
  }

  static int[] decode(long[] codes, int known, int count) {
    int[] numbers = new int[codes.length];
    int next = known;
    for (int i = 0; i < codes.length; i++) {
      numbers[i] =
          codes[i] == 0 ? -1 : PageReader.below(next + 1 - codes[i], Math.min(count, next + 1));
      next += codes[i] == 1 ? 1 : 0;
    }
    return numbers;
  }
}
