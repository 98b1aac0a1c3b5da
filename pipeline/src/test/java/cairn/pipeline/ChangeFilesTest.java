package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cairn.CairnMap;
import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.file.PageReader;
import cairn.format.file.Section;
import cairn.format.patch.Digests;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.oracle.RandomTown;
import cairn.storage.Storage;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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

  /** The edits are applied here to a table of lines, which shares nothing with the build. */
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
    assertThat(roads())
        .isEqualTo(roadsOf(write("edited.osm", "osm", town.values())))
        .isNotEqualTo(roadsOf(base));
  }

  /** Versions go up, stay and go down, in any action, and a file may name one element thrice. */
  @Test
  void oneRegionsChangesGiveWhatOsmiumGivesDayByDay() throws Exception {
    assumeOsmium();
    Random random = new Random(2);
    Path base = write("base.osm", "osm", elements(new RandomTown(1, 14), 3).values());
    for (int day = 1; day <= 6; day++) {
      List<String> edits = new ArrayList<>();
      for (String line : elements(new RandomTown(day, 14), 3).values()) {
        String edit = line.replace("version='3'", "version='" + (2 + random.nextInt(4)) + "'");
        int odds = line.startsWith("<node") ? 12 : 4;
        for (int i = 0; i < 3 && random.nextInt(odds) == 0; i++) {
          String action = List.of("create", "modify", "delete").get(random.nextInt(3));
          edits.add("<%s>%s</%1$s>".formatted(action, edit));
        }
      }
      write(dayOf("updates", day), "osmChange", edits);
    }
    build(base, folder.resolve("updates"));
    assertThat(roads()).isEqualTo(roadsOf(dayByDay(base, "updates", 6)));
  }

  /**
   * Each day, elements are edited, and enter and leave each of two regions. Their change files
   * delete what leaves at the version that it had, or at the one that took it away.
   */
  @Test
  void whatLeavesOneRegionAndStaysInItsNeighbourIsKept() throws Exception {
    assumeOsmium();
    Random random = new Random(3);
    Map<String, String> world = elements(new RandomTown(1, 14), 1);
    Map<String, Map<String, String>> regions =
        new TreeMap<>(Map.of("east", new TreeMap<>(), "west", new TreeMap<>()));
    for (int day = 0; day <= 5; day++) {
      elements(new RandomTown(day, 14), day + 1)
          .forEach(
              (key, line) ->
                  world.compute(key, (same, old) -> random.nextInt(6) == 0 ? line : old));
      for (String name : regions.keySet()) {
        Map<String, String> region = regions.get(name);
        List<String> edits = new ArrayList<>();
        world.forEach(
            (key, line) -> {
              boolean within = random.nextInt(line.startsWith("<node") ? 6 : 3) > 0;
              String old = within ? region.put(key, line) : region.remove(key);
              if (within && !line.equals(old)) {
                edits.add("<modify>" + line + "</modify>");
              } else if (!within && old != null) {
                edits.add("<delete>" + (random.nextBoolean() ? old : line) + "</delete>");
              }
            });
        if (day == 0) {
          write(name + ".osm", "osm", region.values());
        } else {
          write(dayOf(name, day), "osmChange", edits);
        }
      }
    }
    Path east = folder.resolve("east.osm");
    Path west = folder.resolve("west.osm");
    Path merged = folder.resolve("merged.osm");
    osmium("merge", dayByDay(east, "east", 5), dayByDay(west, "west", 5), "-o", merged);
    String expected = roadsOf(merged);
    build(east, folder.resolve("east"), west, folder.resolve("west"));
    assertThat(roads()).as("each folder after its extract").isEqualTo(expected);
    build(east, west, folder.resolve("west"), folder.resolve("east"));
    assertThat(roads()).as("with nothing to pair them by").isEqualTo(expected);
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

  private static void assumeOsmium() {
    boolean found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "osmium")));
    if (!found) {
      System.err.println("Skipping a comparison with osmium, which is not on the PATH.");
    }
    assumeTrue(found, "needs osmium");
  }

  private static void osmium(Object... words) throws Exception {
    Process process =
        new ProcessBuilder(
                Stream.concat(Stream.of("osmium"), Stream.of(words).map(Object::toString)).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  private Path dayByDay(Path extract, String feed, int days) throws Exception {
    Path last = extract;
    for (int day = 1; day <= days; day++) {
      Path next = folder.resolve(feed + day + ".osm");
      osmium("apply-changes", last, folder.resolve(dayOf(feed, day)), "-o", next);
      last = next;
    }
    return last;
  }

  private static String dayOf(String feed, int day) {
    return feed + "/000/000/00" + day + ".osc";
  }

  private Path write(String name, String root, Collection<String> lines) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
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
