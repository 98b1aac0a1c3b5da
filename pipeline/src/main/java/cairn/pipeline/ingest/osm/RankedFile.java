package cairn.pipeline.ingest.osm;

import java.util.HashMap;
import java.util.Map;

/** A file that is being read, which ranks its copies of an element by version and then by order. */
final class RankedFile {
  private record Element(String type, long id, int version) {}

  private final int file;
  private final boolean change;

  /** The flips so far of each version that the file has deleted; see {@link Versions#rank}. */
  private final Map<Element, Integer> flips = new HashMap<>();

  RankedFile(int file, Chronology chronology) {
    this.file = file;
    change = !chronology.isExtract(file);
  }

  int file() {
    return file;
  }

  boolean isChange() {
    return change;
  }

  int rank(String type, long id, int version) {
    Integer count =
        flips.isEmpty()
            ? null
            : flips.computeIfPresent(new Element(type, id, version), (same, n) -> n + n % 2);
    return Versions.rank(version, count == null ? 0 : count);
  }

  int rankOfDeletion(String type, long id, int version) {
    return Versions.rank(
        version, flips.merge(new Element(type, id, version), 1, (n, one) -> n | 1));
  }
}
