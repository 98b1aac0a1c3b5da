package cairn.cli;

import static cairn.cli.Run.cairn;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class TownTest {
  private static final String NAME = "<b>\"High\" & Low</b>";

  @TempDir static Path folder;
  private static Path map;

  @BeforeAll
  static void build() throws IOException {
    String town =
        Files.readString(Run.ROOT.resolve("examples/town.osm"))
            .replace("High Street", "&lt;b>&quot;High&quot; &amp; Low&lt;/b>");
    map = folder.resolve("town.cairn");
    cairn("build", Files.writeString(folder.resolve("town.osm"), town), "--out", map).ok();
  }

  @Test
  void namesStayTextInEveryFormat() throws Exception {
    assertThat(along("text").ok()).contains(NAME, "snapped  11 m at the start");
    assertThat(along("geojson").ok())
        .contains(
            NAME.replace("\"", "\\\""),
            "\"LineString\"",
            "[[-29.999,45.002],[-29.998,45.002],[-29.997,45.002]]");
    byte[] gpx = along("gpx").ok().getBytes(StandardCharsets.UTF_8);
    Document parsed =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(gpx));
    assertThat(parsed.getElementsByTagName("desc").item(1).getTextContent()).isEqualTo(NAME);
    assertThat(parsed.getElementsByTagName("trkpt").getLength()).isEqualTo(3);
  }

  @Test
  void swappedCoordinatesGetAHint() {
    cairn("route", map, "--from", "-29.999,45.002", "--to", "45.002,-29.997")
        .fails(1, "no-road", "swapped");
  }

  @Test
  void pairsOfCoordinatesMayHaveDecimalCommas() throws IOException {
    Path pairs =
        Files.writeString(
            folder.resolve("p.csv"),
            "from_lat;from_lon;to_lat;to_lon\n45,002;-30;45,002;-29,998\n");
    assertThat(cairn("route", map, "--pairs", pairs).ok()).contains(",ok,11.32,157.25,11.32,2,");
  }

  @Test
  void closuresOnTheCommandLine() {
    assertThat(cairn("route", map, "--from", 110, "--to", 111, "--slow", "way:2=2").ok())
        .contains("cost     22.64");
    assertThat(cairn("route", map, "--from", 110, "--to", 111, "--close", "arc:110,111").ok())
        .contains("Church Street");
    cairn("route", map, "--from", 110, "--to", 111, "--slow", "way:2=0.5").fails(2, "lower a cost");
    assertThat(
            cairn(
                    "route", map, "--from", 110, "--to", 111, "--close", "way:2", "--close",
                    "way:999")
                .err())
        .isEqualTo("cairn: warning: way:999 changes no road of this map\n");
    cairn("route", map, "--from", 110, "--to", 111, "--close", "street:2").fails(2, "way:ID");
  }

  @Test
  void aFerryThatCannotBeAvoidedGetsAWarning() throws IOException {
    assertThat(cairn("route", map, "--from", 110, "--to", 220, "--avoid", "ferry,toll").warnings())
        .contains("--avoid ferry: the route still takes some")
        .doesNotContain("toll");
    Path pairs =
        Files.writeString(folder.resolve("f.csv"), "source,target\n110,220\n110,111\n220,111\n");
    assertThat(cairn("route", map, "--pairs", pairs, "--avoid", "ferry,toll").warnings())
        .isEqualTo("cairn: warning: --avoid ferry: the route still takes some in 2 rows\n");
    assertThat(cairn("route", map, "--pairs", pairs).warnings()).isEmpty();
  }

  @Test
  void weightsAreShownOnlyAmongAlternatives() {
    assertThat(cairn("route", map, "--from", 100, "--to", 132).ok()).doesNotContain("weight");
    assertThat(cairn("route", map, "--from", 100, "--to", 132, "--alternatives", 1).ok())
        .containsSubsequence("\nweight ", "alternative 1", "\nweight ");
  }

  @Test
  void diffAndPatch() throws IOException {
    Path other = folder.resolve("other.cairn");
    Path patch = folder.resolve("a.patch");
    Path device = Files.copy(map, folder.resolve("device.cairn"));
    cairn("build", Run.ROOT.resolve("examples/town.osm"), "--out", other, "--previous", map).ok();
    cairn("diff", map, other, "--out", patch).ok();
    cairn("keygen", folder.resolve("k")).ok();
    cairn("patch", device, patch, "--key", folder.resolve("k.pub")).fails(3, "not signed");
    Files.writeString(folder.resolve("device.cairn.sig"), "last night's");
    assertThat(cairn("patch", device, patch).warnings())
        .contains("device.cairn.sig does not come with a patch");
    assertThat(device).hasSameBinaryContentAs(other);
    cairn("patch", device, patch).fails(3, "leads from build", "applied already");
  }

  private static Run along(String format) {
    return cairn(
        "route", map, "--from", "45.0021,-29.999", "--to", "45.002,-29.997", "--format", format);
  }
}
