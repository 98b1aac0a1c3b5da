package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cairn.CairnMap;
import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.file.PageReader;
import cairn.format.file.Section;
import cairn.patch.Digests;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.oracle.RandomTown;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeFilesTest {
  private static final Pattern ELEMENT = Pattern.compile("<(node|way|relation) id='(\\d+)'.*");

  @TempDir Path folder;

  @Test
  void aRealChangeGivesTheRoadsOfTheLaterExtract() throws IOException {
    CairnMap changed =
        build(TestBuilds.shared("osm/andorra-2013-05-22.osm.gz"), TestBuilds.shared("changes"));
    assertThat(roads()).isEqualTo(roadsOf(TestBuilds.shared("osm/andorra-2013-05-28.osm.pbf")));
    assertThat(changed.info().properties().get("data_date"))
        .startsWith("2013-05-2")
        .isGreaterThan("2013-05-27");
  }

  /**
   * The edits are applied here to a table of lines, which shares nothing with the build; with
   * osmium installed, by that too.
   */
  @Test
  void randomEditsInAnyOrderGiveTheRoadsOfTheEditedFile() throws Exception {
    Random random = new Random(1);
    Map<String, String> town = elements(new RandomTown(1, 14), 1);
    Path base = write("base.osm", "osm", town.values());
    List<Path> days = new ArrayList<>();
    for (int day = 2; day <= 4; day++) {
      Map<String, String> other = elements(new RandomTown(day, 14), day);
      List<String> edits = new ArrayList<>();
      for (String key : other.keySet().stream().filter(any -> random.nextInt(12) == 0).toList()) {
        String action =
            !town.containsKey(key) ? "create" : random.nextInt(3) == 0 ? "delete" : "modify";
        edits.add("<%s>%s</%1$s>".formatted(action, other.get(key)));
        town.compute(key, (same, old) -> action.equals("delete") ? null : other.get(key));
      }
      days.add(write("day" + day + ".osc", "osmChange", edits));
    }
    build(days.get(2), days.get(0), base, days.get(1));
    String applied = roads();
    assertThat(applied)
        .isEqualTo(roadsOf(write("edited.osm", "osm", town.values())))
        .isNotEqualTo(roadsOf(base));
    assumeTrue(Files.exists(Path.of("/usr/bin/osmium")), "needs osmium");
    List<Object> command =
        List.of(
            "osmium",
            "apply-changes",
            "-o",
            folder.resolve("osmium.osm"),
            base,
            days.get(0),
            days.get(1),
            days.get(2));
    assertThat(
            new ProcessBuilder(command.stream().map(Object::toString).toList()).start().waitFor())
        .isZero();
    assertThat(applied).isEqualTo(roadsOf(folder.resolve("osmium.osm")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <modify><way id='1'/></modify></osmChange>             | <way> has no 'version'
      <way id='1' version='2'/></osmChange>                  | must stand within <create>
      <modify><delete/></modify></osmChange>                 | <delete> does not belong in <modify>
      <delete><way id='1' version='2'/></delete>             | truncated or malformed
      """)
  void aBrokenChangeIsRefusedByName(String content, String message) throws IOException {
    Path base = new Town().grid(2, 1).way(1, "10 11").write(folder.resolve("base.osm"));
    Path change =
        Files.writeString(folder.resolve("day.osc"), "<osmChange version='0.6'>" + content);
    assertThatThrownBy(() -> build(base, change))
        .hasMessageContainingAll("day.osc, line 1", message);
  }

  /** Returns a town's elements in the order of a sorted file. */
  private Map<String, String> elements(RandomTown town, int version) throws IOException {
    Map<String, String> lines = new TreeMap<>();
    for (String line : Files.readAllLines(town.write(folder.resolve("scratch.osm")))) {
      Matcher element = ELEMENT.matcher(line);
      if (element.matches()) {
        lines.put(
            "%d %9s".formatted("nwr".indexOf(line.charAt(1)), element.group(2)),
            line.replaceFirst(" id=", " version='" + version + "' id=")
                .replaceAll("(?<=')(-?[\\d.]+)E-4(?=')", "$1e-4"));
      }
    }
    return lines;
  }

  private Path write(String name, String root, Collection<String> lines) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "<%s version='0.6'>\n%s\n</%1$s>\n".formatted(root, String.join("\n", lines)));
  }

  private CairnMap build(Path first, Path... more) throws IOException {
    TestBuilds.run(
        first,
        folder.resolve("map.cairn"),
        PartitionSizes.DEFAULT,
        Stream.concat(Stream.of(more).map(Path::toString), Stream.of("--landmarks", "1"))
            .toArray(String[]::new));
    return TestBuilds.load(folder.resolve("map.cairn"));
  }

  private String roadsOf(Path extract) throws IOException {
    build(extract);
    return roads();
  }

  /** Returns a digest of the last map's pages, but for the one with its date. */
  private String roads() throws IOException {
    MessageDigest digest = Digests.sha256();
    try (PageFile file = new PageFile(Storage.of(folder.resolve("map.cairn")), 0)) {
      PageLoader loader = new PageLoader(file);
      for (Section section : file.header().sections()) {
        for (int page = 0;
            page < section.pageCount() && !section.name().equals("summary");
            page++) {
          digest.update(loader.load(section, page, PageReader::bytes));
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
