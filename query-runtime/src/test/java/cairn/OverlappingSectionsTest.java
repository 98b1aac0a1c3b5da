package cairn;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.format.file.Header;
import cairn.format.file.Section;
import cairn.storage.MapException;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cache knows a page by its number, which a sealed header may give to two sections. */
class OverlappingSectionsTest {
  @ParameterizedTest
  @CsvSource({"v1/town.cairn, graph, roads", "v2/town.cairn, parts, graph"})
  void aCachedPageOfAnotherSectionIsDamage(String name, String moved, String onto)
      throws IOException {
    byte[] bytes = Golden.bytes(name);
    Header header = Header.read(Golden.storage(bytes));
    List<Section> sections = header.sections();
    Section own = named(sections, moved);
    Section other = named(sections, onto);
    sections.set(
        sections.indexOf(own),
        new Section(moved, true, other.firstPage(), other.stride(), own.pageCount(), own.bytes()));
    System.arraycopy(header.toBytes(), 0, bytes, 0, Header.BYTES);

    try (CairnMap map = CairnMap.open(Golden.storage(bytes), 1 << 20)) {
      assertThatThrownBy(() -> map.route(Place.at(45.002, -29.9995), Place.at(45.014, -29.980)))
          .isInstanceOf(MapException.class);
    }
  }

  private static Section named(List<Section> sections, String name) {
    return sections.stream().filter(section -> section.name().equals(name)).findAny().orElseThrow();
  }
}
