package cairn.io.fuzz;

import cairn.format.file.Header;
import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.format.file.Section;
import cairn.format.pages.PageKind;
import cairn.io.GoldenFiles;
import cairn.io.layout.MapLayout;
import cairn.io.layout.MapWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A golden map with some numbers changed and its pages encoded again, so that each page is well
 * formed and the pages contradict each other. The first byte picks the map; each six more are an
 * edit.
 */
public final class ColumnFuzz {
  private record Original(Header header, Map<String, List<byte[]>> pages) {}

  private static final List<Original> MAPS =
      Stream.of(
              "v1/town.cairn",
              "v1/grid.cairn",
              "v1/table.cairn",
              "v2/town.cairn",
              "v2/grid.cairn",
              "v2/table.cairn")
          .map(ColumnFuzz::read)
          .toList();

  private ColumnFuzz() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    MapFuzz.exercise(map(input));
  }

  static byte[] map(byte[] input) throws IOException {
    ByteBuffer edits = ByteBuffer.wrap(input);
    Original original = MAPS.get(input.length == 0 ? 0 : pick(edits, MAPS.size()));
    List<Section> sections = original.header.sections();
    List<List<byte[]>> pages = new ArrayList<>();
    sections.forEach(section -> pages.add(new ArrayList<>(original.pages.get(section.name()))));
    while (edits.remaining() >= 6) {
      List<byte[]> own = pages.get(pick(edits, pages.size()));
      int index = pick(edits, own.size());
      own.set(index, edited(own.get(index), edits));
    }
    MapLayout layout = new MapLayout();
    for (int i = 0; i < sections.size(); i++) {
      layout.add(
          List.of(PageKind.named(sections.get(i).name())),
          pages.get(i).stream().mapToInt(page -> page.length).toArray(),
          0);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    MapWriter writer = layout.begin(file, original.header.version(), original.header.buildId());
    for (byte[] page : pages.stream().flatMap(List::stream).toList()) {
      writer.page(page);
    }
    writer.finish();
    return file.toByteArray();
  }

  private static byte[] edited(byte[] page, ByteBuffer edit) {
    List<long[]> columns =
        Objects.requireNonNullElse(PageReader.of(page).columns(1 << 20), List.of());
    if (columns.isEmpty()) {
      edit.position(edit.position() + 4);
      return page;
    }
    int column = pick(edit, columns.size());
    long[] values = columns.get(column);
    int at = pick(edit, values.length + 1);
    int how = pick(edit, 70);
    long amount = edit.get();
    if (at == values.length || how == 69) {
      columns.set(column, Arrays.copyOf(values, (int) Math.max(0, values.length + amount % 4)));
    } else {
      values[at] = how < 64 ? values[at] + (amount << how) : amount;
    }
    PageWriter writer = new PageWriter();
    columns.forEach(writer::column);
    return writer.toBytes();
  }

  private static int pick(ByteBuffer edit, int count) {
    return Byte.toUnsignedInt(edit.get()) % count;
  }

  private static Original read(String name) {
    try (PageFile file = new PageFile(GoldenFiles.storage(GoldenFiles.bytes(name)), 0)) {
      Map<String, List<byte[]>> pages = new HashMap<>();
      for (Section section : file.header().sections()) {
        pages.put(section.name(), new ArrayList<>());
        for (int i = 0; i < section.pageCount(); i++) {
          pages.get(section.name()).add(new PageLoader(file).load(section, i, PageReader::bytes));
        }
      }
      return new Original(file.header(), pages);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
