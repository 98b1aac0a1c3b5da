package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.CairnMap;
import cairn.Place;
import cairn.RouteOptions;
import cairn.Search;
import cairn.Traffic;
import cairn.format.file.Header;
import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.format.file.Section;
import cairn.io.layout.MapLayout;
import cairn.io.layout.MapWriter;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.oracle.RandomTown;
import cairn.storage.MapException;
import cairn.storage.Storage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Today's format with one number changed, under valid checksums. Nothing but a typed error may come
 * of it.
 */
class ContradictingPagesTest {
  private record Kind(String sectionName, boolean required) implements Section.Kind {}

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void giveTypedErrors(boolean roads) throws IOException {
    Random random = new Random(1);
    PartitionSizes sizes = new PartitionSizes(1 << 20, 1000, 16, 1);
    Path file =
        roads
            ? TestBuilds.build(
                new RandomTown(1, 6).write(folder.resolve("town.osm")), sizes, "--landmarks", "2")
            : TestBuilds.build(
                folder, new TestGraph(64).lattice(1, 8, random), sizes, "--landmarks", "2");
    Map<Kind, List<byte[]>> pages = pages(file);
    Set<Boolean> verdicts = new HashSet<>();
    for (int round = 0; round < Integer.getInteger("cairn.rounds", 1000); round++) {
      List<byte[]> section = List.copyOf(pages.values()).get(1 + random.nextInt(pages.size() - 1));
      int index = random.nextInt(section.size());
      byte[] sound = section.set(index, edited(section.get(index), random));
      verdicts.add(exercise(map(pages), roads, random));
      section.set(index, sound);
    }
    assertThat(verdicts).containsExactlyInAnyOrder(true, false);
  }

  private static boolean exercise(byte[] bytes, boolean roads, Random random) throws IOException {
    try (CairnMap map = CairnMap.open(Storage.of(ByteBuffer.wrap(bytes)), 1 << 20)) {
      RouteOptions usual = RouteOptions.defaults();
      for (RouteOptions options :
          List.of(
              usual,
              usual.withPath(false),
              usual.withSearch(Search.ALT),
              usual.withTraffic(Traffic.builder().arc("14", "15", 2).arc("20", "21", 2).build()))) {
        for (int trip = 0; trip < 3; trip++) {
          try {
            Place from =
                roads
                    ? Place.at(47 + random.nextDouble(0.005), random.nextDouble(0.005))
                    : Place.vertex(1 + random.nextInt(64));
            assertThat(map.route(from, Place.vertex(1 + random.nextInt(36)), options).vertexIds())
                .doesNotContainNull();
          } catch (MapException e) {
            assertThat(e).hasMessageContaining("sector");
          }
        }
      }
      map.verify();
      return true;
    } catch (MapException e) {
      return false;
    }
  }

  private static byte[] edited(byte[] page, Random random) {
    List<long[]> columns = PageReader.of(page).columns(1 << 20);
    if (columns == null || columns.isEmpty()) {
      return page; // Padding, or no main shortcuts.
    }
    long[] column = columns.get(random.nextInt(columns.size()));
    if (column.length > 0) {
      column[random.nextInt(column.length)] +=
          (random.nextBoolean() ? 1L : -1L)
              << (random.nextBoolean() ? random.nextInt(3) : random.nextInt(63));
    }
    PageWriter writer = new PageWriter();
    columns.forEach(writer::column);
    return writer.toBytes();
  }

  private static Map<Kind, List<byte[]>> pages(Path map) throws IOException {
    Map<Kind, List<byte[]>> pages = new LinkedHashMap<>();
    try (PageFile file = new PageFile(Storage.of(map), 0)) {
      PageLoader loader = new PageLoader(file);
      for (Section section : file.header().sections()) {
        for (int page = 0; page < section.pageCount(); page++) {
          pages
              .computeIfAbsent(
                  new Kind(section.name(), section.required()), absent -> new ArrayList<>())
              .add(loader.load(section, page, PageReader::bytes));
        }
      }
    }
    return pages;
  }

  private static byte[] map(Map<Kind, List<byte[]>> pages) throws IOException {
    MapLayout layout = new MapLayout();
    pages.forEach(
        (kind, own) ->
            layout.add(List.of(kind), own.stream().mapToInt(page -> page.length).toArray(), 0));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MapWriter writer = layout.begin(out, Header.VERSION, new byte[Header.BUILD_ID_BYTES]);
    for (byte[] page : pages.values().stream().flatMap(List::stream).toList()) {
      writer.page(page);
    }
    writer.finish();
    return out.toByteArray();
  }
}
