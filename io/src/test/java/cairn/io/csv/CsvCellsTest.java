package cairn.io.csv;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvCellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Mill Lane | Mill Lane
          A-1=B     | A-1=B
          -12.5     | -12.5
          =A1       | '=A1
          @home     | '@home
          -1+2      | '-1+2
          a;=A1     | a;'=A1
          1;-2;-3   | 1;-2;-3
          1;-B2     | 1;'-B2
          """)
  void onlyWhatWouldRunAsAFormulaIsMarked(String text, String cell) {
    assertThat(CsvCells.inert(text)).isEqualTo(cell);
  }
}
