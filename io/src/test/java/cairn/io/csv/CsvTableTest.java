package cairn.io.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.io.BadInputException;
import cairn.io.csv.CsvTable.Row;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTableTest {
  private static final List<String> PIECES =
      List.of("a", "ß", "道", ",", ";", "\t", "|", "\"", "\n", " ");

  @Test
  void rowsAndTheirLinesComeBackHoweverTheyWereSaved() throws IOException {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      String separator = pick(random, List.of(",", ";", "\t", "|"));
      String end = pick(random, List.of("\n", "\r\n"));
      StringBuilder text = new StringBuilder(pick(random, List.of("", "\ufeff")));
      text.append(pick(random, List.of("", "Our depots" + end + end)));
      text.append(String.join(separator, "ID", " Street Name", "post-code"));
      List<Row> rows = new ArrayList<>();
      for (int count = random.nextInt(8); count > 0; count--) {
        text.append(end).append(pick(random, List.of("", "", end, separator + separator + end)));
        List<String> fields = Stream.generate(() -> field(random)).limit(3).toList();
        rows.add(new Row(1 + text.chars().filter(c -> c == '\n').count(), fields));
        text.append(
            fields.stream().map(CsvTableTest::quoted).collect(Collectors.joining(separator)));
      }
      text.append(pick(random, List.of("", end)));
      byte[] file = text.toString().getBytes(pick(random, List.of(UTF_8, UTF_16LE, UTF_16BE)));

      try (CsvTable table = open(file)) {
        assertThat(table.columns()).containsExactly("id", "street_name", "post_code");
        assertThat(rows(table)).as("seed %d", seed).isEqualTo(rows);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,n/a,1              | line 1: expected a header with id, found 'name,n'
          Title/id,n,n/a,1,2      | line 2: two columns are named 'n'
          id,n/a,1,2              | line 2: the row has 3 fields and the header 2
          id,n/a,1/b,"2/c,3       | line 3: a quotation mark is never closed
          id,n/a,1/"b"c,2         | line 3: a quoted field does not end at a separator
          id,n/a,1/b              | line 3: the last row is short
          id,n/a,"1,5"            | line 2: 'n' must be a plain number
          id,n/a,NaN              | line 2: 'n' must be a plain number
          id;n/a;1,5/b;7/c;1.234  | line 4: 'n' is '1.234', but other numbers have ','
          """)
  void aFaultIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> numbers(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("t.csv, " + message);
  }

  @Test
  void numbersMayHaveADecimalCommaAnExponentOrATypographersMinus() throws IOException {
    assertThat(numbers("id;n/a;1,5/b;\u22122/c;,5e3")).containsExactly(1.5, -2.0, 500.0);
  }

  @Test
  void aCodePageIsRefusedOnlyInAFieldThatIsRead() throws IOException {
    byte[] file = "id,name\n7,Straße\n".getBytes(ISO_8859_1);
    try (CsvTable table = open(file)) {
      Row row = table.next();
      assertThat(table.text(row, 0, "")).isEqualTo("7");
      assertThatThrownBy(() -> table.text(row, 1, "save it as UTF-8"))
          .hasMessageContainingAll("line 2", "'name'", "save it as UTF-8");
    }
    assertThat(TextDecoding.isCodePage(new ByteArrayInputStream(file))).isTrue();
    assertThat(TextDecoding.isCodePage(new ByteArrayInputStream("Straße".getBytes(UTF_8))))
        .isFalse();
  }

  private static CsvTable open(byte[] file) throws IOException {
    return new CsvTable(
        "t.csv", new ByteArrayInputStream(file), UTF_8, names -> names.contains("id"), "id");
  }

  private static List<Row> rows(CsvTable table) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Row row = table.next(); row != null; row = table.next()) {
      rows.add(row);
    }
    return rows;
  }

  /** Reads the column n of a table whose lines are parted by slashes. */
  private static List<Double> numbers(String text) throws IOException {
    try (CsvTable table = open(text.replace('/', '\n').getBytes(UTF_8))) {
      int place = table.column("n");
      return rows(table).stream()
          .map(row -> table.number(row.line(), "n", row.fields().get(place)).doubleValue())
          .toList();
    }
  }

  private static String field(Random random) {
    return Stream.generate(() -> pick(random, PIECES))
        .limit(random.nextInt(4))
        .collect(Collectors.joining("", "<", ">"));
  }

  private static String quoted(String field) {
    return field.matches("[<>\\p{L} ]*") ? field : '"' + field.replace("\"", "\"\"") + '"';
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
