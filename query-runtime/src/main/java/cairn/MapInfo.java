package cairn;

import cairn.format.file.Header;
import cairn.format.file.Section;
import cairn.format.pages.PageKind;
import cairn.map.Summary;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a map holds, and where its bytes go. */
public final class MapInfo {
  private final Header header;
  private final Summary summary;

  MapInfo(Header header, Summary summary) {
    this.header = header;
    this.summary = summary;
  }

  /** Returns the version of the file format. */
  public int formatVersion() {
    return header.version();
  }

  /** Returns 32 hexadecimal digits that differ between any two maps with different content. */
  public String buildId() {
    return header.buildIdText();
  }

  /** Returns the number of vertices. */
  public long vertexCount() {
    return summary.vertexCount();
  }

  /** Returns the number of arcs. */
  public long arcCount() {
    return summary.arcCount();
  }

  /** Returns the number of landmarks; each large island has this many of its own. */
  public int landmarkCount() {
    return summary.landmarkCount();
  }

  /** Tells whether the map can take {@link Place#at} and give {@link Route#points}. */
  public boolean hasCoordinates() {
    return header.sections().stream()
        .anyMatch(section -> section.name().equals(PageKind.BOXES.sectionName()));
  }

  /** Tells whether the map can give {@link Route#steps}, and take a heading. */
  public boolean hasSteps() {
    return header.sections().stream()
        .anyMatch(section -> section.name().equals(PageKind.EDGES.sectionName()));
  }

  /** Returns the size of the file. */
  public long bytes() {
    return header.fileBytes();
  }

  /**
   * Returns the bytes in each section. The rest of the file is counted under "header". The names
   * follow the format's version.
   */
  public Map<String, Long> sections() {
    Map<String, Long> sizes = new LinkedHashMap<>();
    long rest = header.fileBytes();
    for (Section section : header.sections()) {
      sizes.put(section.name(), section.bytes());
      rest -= section.bytes();
    }
    sizes.put("header", rest);
    return sizes;
  }

  /** Returns facts that the build recorded, such as "credit", "data_date" and "profile". */
  public Map<String, String> properties() {
    return Collections.unmodifiableMap(summary.properties());
  }
}
