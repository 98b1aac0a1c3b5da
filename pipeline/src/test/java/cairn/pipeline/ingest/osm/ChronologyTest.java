package cairn.pipeline.ingest.osm;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.ingest.osm.Chronology.Copy;
import cairn.pipeline.ingest.osm.Chronology.Series;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChronologyTest {
  /**
   * Extracts give their version of one element, or 0 for none. Series are parted by a slash, have
   * no sequence numbers, and give a version a file; a minus deletes. An answer of 0 is "gone".
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      leaves                                    | 1   | -1            | 0
      leaves and comes back                     | 1   | -1 1          | 1
      is deleted a version up, and comes back   | 1   | -2 1          | 1
      is edited and deleted, named backwards    | 1   | -3 2          | 0
      a deletion that the extract is past       | 3   | -2            | 3
      leaves one of two                         | 1 1 | -1            | 1
      leaves the only one that had it           | 1 0 | -1            | 0
      leaves both, in one folder                | 1 1 | -1 -1         | 0
      leaves both                               | 1 1 | -1 / -1       | 0
      visits the neighbour                      | 1 0 | 1 -1          | 1
      is edited across the border               | 1 1 | 2 / -2        | 2
      is deleted for both by the planet's feed  | 1 1 | -2            | 0
      is deleted, and the neighbour is behind   | 1 1 | 2 / 2 -3      | 0
      """)
  void anElementThat(String story, String extracts, String changes, int expected) {
    List<Copy> copies = new ArrayList<>();
    int file = 0;
    for (String version : extracts.split(" ", -1)) {
      if (!version.equals("0")) {
        copies.add(new Copy(file, Versions.rank(Integer.parseInt(version), 0)));
      }
      file++;
    }
    int count = file;
    List<Series> series = new ArrayList<>();
    for (String region : changes.split(" / ", -1)) {
      int first = file;
      for (String word : region.split(" ", -1)) {
        int version = Integer.parseInt(word);
        copies.add(new Copy(file++, Versions.rank(Math.abs(version), version < 0 ? 1 : 0)));
      }
      series.add(new Series(first, file, count == 1 ? 0 : Chronology.ANY_EXTRACT, false));
    }
    Copy holding = new Chronology(count, series).settle(copies);
    assertThat(holding == null ? 0 : holding.version()).as(story).isEqualTo(expected);
  }
}
