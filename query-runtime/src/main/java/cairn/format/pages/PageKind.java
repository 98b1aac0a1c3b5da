package cairn.format.pages;

import cairn.format.file.Header;
import cairn.format.file.Section;
import cairn.format.file.Sector;
import cairn.map.graph.Vertex;
import cairn.storage.MapException;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of page. All pages of one kind make up the section of that name. Each format's reader
 * lists those that it has.
 */
public enum PageKind implements Section.Kind {
  /** One {@link SummaryPage}. */
  SUMMARY("summary", true),
  /** For each cell, a {@link GraphPage} of its border vertices, with shortcuts between them. */
  SHORTCUTS("shortcuts", true),
  /** A {@link LandmarkPage} for each cell. */
  LANDMARKS("landmarks", true),
  /** A {@link GraphPage} for each cell. */
  GRAPH("graph", true),
  /** An {@link IdPage} for each cell. */
  IDS("ids", false),
  /** For each cell, the paths of its region's shortcuts that start in it. */
  ROUTES("routes", true),
  /** For each level above the cells, and then each region, its shortcuts. */
  REGIONS("regions", true),
  /** For each landmark and then each of those, a {@link LandmarkPage} of its vertices. */
  REGION_MARKS("region-marks", true),
  /** A {@link CoordinatePage} for each cell, if the input had coordinates. */
  COORDINATES("coordinates", false),
  /** The edges of each cell, if the input had shapes. */
  ROADS("roads", false),
  /** The {@link BoxPage}s of the spatial index, if the input had coordinates. */
  BOXES("boxes", false),
  /** {@link IdIndexPage}s in order of id. */
  ID_INDEX("id-index", true),
  /** {@link IdTextPage}s, if the input's ids are not all numbers. */
  ID_TEXTS("id-texts", false),
  /** {@link IdIndexPage}s from each way's id to the cells that have its roads. */
  WAY_INDEX("way-index", false),
  /** One {@link IslandPage}. */
  ISLANDS("islands", false),
  /** For each part above the cells, its contraction hierarchy. */
  PARTS("parts", true),
  /** For each part, what its shortcuts stand for. */
  PART_PATHS("part-paths", true),
  /** For each part, the same for its main shortcuts alone: those that many trips take. */
  MAIN_PATHS("main-paths", true),
  /** For each cell, what its main shortcuts stand for, with their ids or their roads. */
  MAIN_ROADS("main-roads", true),
  /** For each cell, its edges, with their ways and lines. */
  EDGES("edges", false),
  /** Zeros before a part, so that it touches no more blocks of flash than it must. */
  PART_PADDING("part-padding", false),
  /** Likewise before a cell. */
  CELL_PADDING("cell-padding", false),
  /** The parent of each cell and part. */
  PARTITION("partition", true),
  /** For each cell, those of its edges that a trip may want to avoid. */
  EDGE_TRAITS("edge-traits", false),
  /** The same for the shortcuts of each cell and part. */
  PART_TRAITS("part-traits", false),
  /** For each cell, the roads that meet its edges and that the profile may not use. */
  CLOSED_ROADS("closed-roads", false);

  private final String sectionName;
  private final boolean required;

  PageKind(String sectionName, boolean required) {
    this.sectionName = sectionName;
    this.required = required;
  }

  @Override
  public String sectionName() {
    return sectionName;
  }

  @Override
  public boolean required() {
    return required;
  }

  /** Checks a map's sections against the kinds that its format version has. */
  public static void check(Header header, Set<PageKind> known) throws MapException {
    Set<PageKind> missing = EnumSet.copyOf(known);
    for (Section section : header.sections()) {
      if (!missing.remove(named(section.name())) && section.required()) {
        throw Header.tooNew("this reader does not know its section '" + section.name() + "'");
      }
      if (section.name().equals(GRAPH.sectionName)
          && (section.pageCount() == 0 || section.pageCount() >= Vertex.MAX_CELLS)) {
        throw Sector.damaged(0, "the header counts no cells, or too many");
      }
    }
    for (PageKind kind : missing) {
      if (kind.required) {
        throw Sector.damaged(0, "the section '" + kind.sectionName + "' is missing");
      }
    }
  }

  public static @Nullable PageKind named(String sectionName) {
    for (PageKind kind : values()) {
      if (kind.sectionName.equals(sectionName)) {
        return kind;
      }
    }
    return null;
  }
}
