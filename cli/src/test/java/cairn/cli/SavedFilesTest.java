package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of places and of pairs. In the tables, a slash ends a line. */
class SavedFilesTest {
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,pickupLat,pickupLon/7,1.5,2.5                   | 7 at 1.5,2.5 |
          LNG1,LAT1,id/2.5,1.5,7                             | 7 at 1.5,2.5 |
          Plate,Latitude (N),Longitude (E)/AB,1.5,2.5        | AB at 1.5,2.5 |
          Kunde;Breitengrad;L\u00e4ngengrad/M;1,5;2,5        | M at 1.5,2.5 |
          id,depot_lat,depot_lon,lat,lon/7,0,0,1.5,2.5       | 7 at 1.5,2.5 |
          ,town,Store Name,lat,lon/0,Mdina,North,1.5,2.5     | North at 1.5,2.5 |
          lat,lon,demand,who/1.5,2.5,40,Ann                  | Ann at 1.5,2.5 |
          kind,who,lat,lon/shop,Ann,1.5,2.5/shop,Bo,3,4      | Ann at 1.5,2.5 |
          who,street,lat,lon/Ann,High,1.5,2.5                | Ann at 1.5,2.5 | labelled by 'who'
          lat,lon,demand/1.5,2.5,40                          | 1 at 1.5,2.5 | labelled 1, 2, 3
          id,name,demand,floor/7,Ann,40,2                    | 7 at 7 |
          id,cost/7,1.5                                      | 7 at 7 |
          id,north,east/7,45,10/8,45.5,10                    | 7 at 7 | 'north,east' could be coordinates
          id,a,b/7,3975000,455000                            | 7 at 7 | 'a,b' could be
          id;a;b/7;1,5 N;2,5 E                               | 7 at 7 | 'a,b' could be
          id,where/7,"1.5, -2.5"                             | 7 at 7 | 'where' could be
          id,shape/7,POINT (2 1)                             | 7 at 7 | 'shape' could be
          """)
  void placesAreReadUnderAnyNames(String content, String first, String warning) throws IOException {
    PlacesFile.Entry entry = PlacesFile.read(saved(content), warnings::add).get(0);
    assertThat(entry.label() + " at " + entry.place().text()).isEqualTo(first);
    assertWarned(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pickupLat,pickupLon,dropoffLat,dropoffLon/1,2,3,4",
        "lat2,lon2,lat1,lon1/3,4,1,2",
        "to_lng,to_lat,from_lng,from_lat/4,3,2,1",
        "Dest Latitude,Dest Longitude,Latitude,Longitude/3,4,1,2",
        "endStationLat,endStationLng,startStationLat,startStationLng/3,4,1,2",
        "dlat,dlon,via_lat,via_lon,olat,olon/3,4,0,0,1,2",
        "start_lat,start_lon,from_lat,from_lon,to_lat,to_lon/0,0,1,2,3,4"
      })
  void namesTellTheStartFromTheEnd(String content) throws IOException {
    assertThat(trips(content)).containsExactly("1,2 to 3,4");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shop_lat,shop_lon,home_lat,home_lon/1,2,3,4         | 1,2 to 3,4 | from 'shop_lat,shop_lon' to
          source,target,lat1,lon1,lat2,lon2/7,8,1,2,3,4       | 7 to 8 | read as vertex ids
          source,target,x1,y1,x2,y2/7,8,1.5,2.5,3.5,4.5       | 7 to 8 | 'x1,y1,x2,y2' could be
          source,target,cost,seconds/7,8,1.5,2.5              | 7 to 8 |
          """)
  void aGuessAboutPairsIsSaid(String content, String trip, String warning) throws IOException {
    assertThat(trips(content)).containsExactly(trip);
    assertWarned(warning);
  }

  @Test
  void tooManyPointsAreRefused() {
    assertThatThrownBy(
            () -> PlacesFile.read(saved("id,lat1,lon1,lat2,lon2/7,1,2,3,4"), warnings::add))
        .hasMessageContaining("'lat1,lon1' and 'lat2,lon2' could each be meant");
    assertThatThrownBy(() -> trips("lat1,lon1,lat2,lon2,lat3,lon3/1,2,3,4,5,6"))
        .hasMessageContaining("could each be meant");
  }

  @Test
  void windows1252IsToldFromUtf8WithAStrayByte() throws IOException {
    String content = "id,lat,lon,note\nCaf\u00e9 \u20ac,1,2,";
    Path file = Files.writeString(folder.resolve("a.csv"), content, StandardCharsets.UTF_8);
    Files.write(file, new byte[] {(byte) 0xe9, '\n'}, StandardOpenOption.APPEND);
    assertThat(PlacesFile.read(file, warnings::add).get(0).label()).isEqualTo("Caf\u00e9 \u20ac");
    assertThat(warnings).isEmpty();
    Files.writeString(file, content, Charset.forName("windows-1252"));
    assertThat(PlacesFile.read(file, warnings::add).get(0).label()).isEqualTo("Caf\u00e9 \u20ac");
    assertWarned("read as Windows-1252");
  }

  private void assertWarned(String warning) {
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(warning);
    }
  }

  private List<String> trips(String content) throws IOException {
    List<String> trips = new ArrayList<>();
    PairsFile.check(saved(content), warnings::add)
        .forEach(pair -> trips.add(pair.from().text() + " to " + pair.to().text()));
    return trips;
  }

  private Path saved(String content) throws IOException {
    return Files.writeString(folder.resolve("saved.csv"), content.replace('/', '\n') + "\n");
  }
}
