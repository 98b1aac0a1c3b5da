package cairn.format.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ColumnTest {
  @Test
  void columnsOfEveryShapeComeBackWhole() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      List<long[]> columns = Stream.generate(() -> column(random)).limit(4).toList();
      PageWriter writer = new PageWriter();
      columns.forEach(column -> writer.column(column).deltas(column).zigzagDeltas(column));
      PageReader reader = PageReader.of(writer.toBytes());
      for (long[] column : columns) {
        assertThat(reader.column()).isEqualTo(column);
        assertThat(reader.deltas()).isEqualTo(column);
        assertThat(reader.zigzagDeltas()).isEqualTo(column);
      }
    }
  }

  @Test
  void theExampleInTheFormatDocumentHolds() {
    assertThat(HexFormat.of().formatHex(new PageWriter().column(5, 7, 6).toBytes()))
        .isEqualTo("040b088a01");
  }

  @Test
  void oneOutlierDoesNotWidenTheRest() {
    long[] values = new long[800];
    values[17] = 1 << 20;
    assertThat(new PageWriter().column(values).toBytes().length).isLessThan(120);
  }

  @Test
  void textsComeBackWhole() {
    List<String> texts = List.of("", "Triq il-Ħamrun", "東京 🚗");
    assertThat(PageReader.of(new PageWriter().texts(texts).toBytes()).texts()).isEqualTo(texts);
  }

  @Test
  void aSmallPageCannotClaimAHugeColumn() {
    BitWriter bits = new BitWriter();
    bits.write(0, 1);
    bits.writeNumber(1 << 27);
    bits.write(0, 14);
    assertThatThrownBy(PageReader.of(bits.toBytes())::column)
        .isInstanceOf(MalformedPageException.class);
  }

  private static long[] column(Random random) {
    int width = random.nextInt(65);
    long base = random.nextBoolean() ? 0 : random.nextLong();
    boolean skewed = random.nextBoolean();
    return random
        .longs(new int[] {0, 1, 2, 40, 1500}[random.nextInt(5)])
        .map(
            bits -> width == 0 ? 0 : bits >>> (64 - width) >>> (skewed ? random.nextInt(width) : 0))
        .map(value -> base + value)
        .toArray();
  }
}
