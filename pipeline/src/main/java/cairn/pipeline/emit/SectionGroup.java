package cairn.pipeline.emit;

import cairn.format.pages.PageKind;
import cairn.io.layout.MapLayout;
import cairn.map.Weighting;
import cairn.pipeline.model.Metadata;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the file: the pages of some sections, taking turns.
 *
 * @param kinds the sections
 * @param padding the section of zeros that goes before each group of pages, if any
 * @param mostPadding the most zeros there
 */
record SectionGroup(List<PageKind> kinds, @Nullable PageKind padding, int mostPadding) {
  /** Says what goes where in the file. What one query reads together lies together. */
  static List<SectionGroup> of(Metadata metadata, boolean textIds) {
    boolean roads = metadata.weighting() != Weighting.BARE;
    List<SectionGroup> all = new ArrayList<>();
    Consumer<PageKind> add = kind -> all.add(new SectionGroup(List.of(kind), null, 0));
    add.accept(PageKind.SUMMARY);
    if (metadata.located()) {
      add.accept(PageKind.BOXES);
    }
    all.add(
        new SectionGroup(List.of(PageKind.PARTS), PageKind.PART_PADDING, MapLayout.BLOCK_BYTES));
    List.of(PageKind.MAIN_PATHS, PageKind.MAIN_ROADS, PageKind.PART_PATHS).forEach(add);
    all.add(
        roads
            ? new SectionGroup(
                List.of(PageKind.GRAPH, PageKind.EDGES),
                PageKind.CELL_PADDING,
                MapLayout.BLOCK_BYTES / 3)
            : new SectionGroup(List.of(PageKind.GRAPH, PageKind.IDS), null, 0));
    add.accept(PageKind.ID_INDEX);
    if (textIds) {
      add.accept(PageKind.ID_TEXTS);
    }
    add.accept(PageKind.LANDMARKS);
    if (metadata.located()) {
      add.accept(roads ? PageKind.WAY_INDEX : PageKind.COORDINATES);
    }
    List.of(PageKind.PARTITION, PageKind.ISLANDS).forEach(add);
    if (metadata.weighting().hasTurns()) {
      List.of(PageKind.EDGE_TRAITS, PageKind.PART_TRAITS, PageKind.CLOSED_ROADS).forEach(add);
    }
    return all;
  }

  /** Takes the size of each page, in the order of the file. */
  void addTo(MapLayout layout, int[] pageBytes) {
    layout.add(
        Stream.concat(Stream.ofNullable(padding), kinds.stream()).toList(), pageBytes, mostPadding);
  }
}
