package cairn.cli;

import static cairn.cli.Run.cairn;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir static Path folder;
  private static Path map;

  @BeforeAll
  static void build() throws IOException {
    Path graph =
        Files.writeString(
            folder.resolve("g.gr"), "p sp 4 4\na 1 2 5\na 2 3 7\na 3 1 1\na 1 3 20\n");
    map = folder.resolve("g.cairn");
    Run run = cairn("build", graph, "--out", map, "--landmarks", 2);
    assertThat(run.ok()).contains("vertices 4", "dropped: nothing");
    assertThat(run.err()).contains("ingest", "landmarks", "emit");
  }

  @Test
  void oneRoute() {
    assertThat(cairn("route", map, "--from", 1, "--to", 3).ok())
        .contains("cost     12", "path     1 2 3");
    assertThat(cairn("route", map, "--from", 1, "--to", 3, "--format", "json").ok())
        .containsIgnoringWhitespaces("\"cost\":12", "\"path\":[\"1\",\"2\",\"3\"]");
    cairn("route", map, "--from", 1, "--to", 4).fails(1, "no route leads from 1 to 4");
    cairn("route", map, "--from", 1, "--to", 9).fails(1, "'9'");
    cairn("route", map, "--from", 1, "--to", 3, "--max-nodes", 1).fails(1, "--max-nodes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target\n1,3\n1,4\n\"x,y\",1\n",
        "\ufeffTrips\r\n\r\nNote; Target ;SOURCE\r\na;3;1\r\n;;\r\nb;4;1\r\nc;1;x,y"
      })
  void pairsGetARowEachInOrder(String content) throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs.csv"), content);
    assertThat(cairn("route", map, "--pairs", pairs, "--cold", "--cache", "512K").ok())
        .matches(
            """
            source,target,status,cost,distance_m,duration_s,path_vertices,scanned,mutable_nodes,bytes_read,micros,weight
            1,3,ok,12,,,3,\\d+,\\d+,[1-9]\\d+,\\d+,12
            1,4,no-route,,,,0,\\d+,\\d+,\\d+,\\d+,
            "x,y",1,no-road,,,,0,0,0,\\d+,\\d+,
            """);
  }

  @Test
  void idsThatASpreadsheetWouldRunStayText() throws IOException {
    Path pairs =
        Files.writeString(
            folder.resolve("p.csv"), "source,target\n=1+1,-5\n@SUM(A1),-2+3\n+7,a=b\n-1.5e3,+x\n");
    assertThat(
            cairn("route", map, "--pairs", pairs)
                .ok()
                .lines()
                .skip(1)
                .map(row -> row.split(",no-road")[0]))
        .containsExactly("'=1+1,-5", "'@SUM(A1),'-2+3", "+7,a=b", "-1.5e3,'+x");
  }

  @Test
  void aBadPairsFilePrintsNothing() throws IOException {
    Run run =
        cairn(
            "route",
            map,
            "--pairs",
            Files.writeString(folder.resolve("bad.csv"), "source,target\n1,2\n3\n"));
    run.fails(2, "bad.csv, line 3", "'target' is empty");
    assertThat(run.out()).isEmpty();
    cairn("route", map, "--pairs", Files.writeString(folder.resolve("bad.csv"), "a,b\n1,2\n"))
        .fails(2, "source,target");
  }

  @Test
  void infoDescribesAPatchAndNoticesItsDamage() throws IOException {
    Path golden = Run.ROOT.resolve("query-runtime/src/test/resources/golden/v2");
    String town =
        cairn("info", golden.resolve("town.cairn"))
            .ok()
            .replaceAll("(?s).*build id +(\\w+).*", "$1");
    assertThat(cairn("info", golden.resolve("town.patch")).ok())
        .containsPattern("from build id +" + town)
        .containsPattern("has signature +true");
    byte[] patch = Files.readAllBytes(golden.resolve("town.patch"));
    assertThat(cairn("info", golden.resolve("town.patch"), "--json").ok().replaceAll("\\s", ""))
        .contains("\"kind\":\"patch\"", "\"bytes\":" + patch.length + ",");
    patch[patch.length - 9] ^= 1;
    cairn("info", Files.write(folder.resolve("bad.patch"), patch))
        .fails(3, "bad.patch", "a checksum fails");
  }

  @Test
  void infoHasTheFieldsThatScriptsUse() throws IOException {
    assertThat(cairn("info", map, "--json").ok().replaceAll("\\s", ""))
        .contains(
            "\"format_version\":2",
            "\"vertices\":4",
            "\"arcs\":4",
            "\"landmarks\":2",
            "\"bytes\":" + Files.size(map))
        .containsPattern("\"sections\":\\{[^}]*\"landmarks\":\\d+");
  }

  @Test
  void aBadMapIsStatusThree() throws IOException {
    assertThat(cairn("verify", map).ok()).contains("sound");
    byte[] bytes = Files.readAllBytes(map);
    bytes[1600] ^= 1;
    cairn("verify", Files.write(folder.resolve("bad.cairn"), bytes))
        .fails(3, "bad.cairn", "damaged at sector 3");
    cairn("info", folder.resolve("g.gr")).fails(3, "not a Cairn map");
  }

  @Test
  void wrongUsageIsStatusTwo() {
    cairn().fails(2, "--help", "isochrone");
    cairn("info", folder.resolve("absent")).fails(2, "no such file");
    cairn("route", map, "--from", 1).fails(2, "--to");
    cairn("route", map, "--from", 1, "--to", 2, "--cache", "lots").fails(2, "512K");
    cairn("build", folder.resolve("g.gr"), "--out", map, "--landmarks", 0).fails(2, "--landmarks");
    cairn("build", folder.resolve("g.gr"), "--out", folder.resolve("g.gr")).fails(2, "--out");
    cairn("build", folder.resolve("g.gr"), "--out", map, "--select", "planar")
        .fails(2, "--coordinates");
  }
}
