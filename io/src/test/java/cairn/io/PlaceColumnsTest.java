package cairn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceColumnsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,lat,lon                  |  0 |  1 |  2
          longitude,latitude          | -1 |  1 |  0
          plate,shoplng,shoplat,id    |  3 |  2 |  1
          depot_lat,depot_lon,lat,lon | -1 |  2 |  3
          lat_(n),lon_(e)             | -1 |  0 |  1
          breite,länge                | -1 |  0 |  1
          name,id                     |  1 | -1 | -1
          """)
  void columnsAreFoundByTheirNames(String names, int id, int latitude, int longitude) {
    assertThat(PlaceColumns.of(List.of(names.split(","))))
        .isEqualTo(new PlaceColumns(id, latitude, longitude));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a_lat,a_lon,b_lat,b_lon | could each be meant
          id,x,y                  | need the columns lat and lon
          id,lat                  | need the columns lat and lon
          name                    | need the columns lat and lon
          """)
  void nothingIsGuessed(String names, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PlaceColumns.of(List.of(names.split(","))))
        .withMessageContaining(message);
  }
}
