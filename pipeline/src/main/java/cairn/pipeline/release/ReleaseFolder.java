package cairn.pipeline.release;

import cairn.pipeline.files.Location;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.model.Diagnostics;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * A folder with a folder for each release, and a file that names the latest. Nothing relies on
 * renaming a folder, which object stores cannot do at once: a release has a name of its own, its
 * report is written last, and only then may the pointer name it.
 *
 * @param root the folder
 */
public record ReleaseFolder(Location root) {
  public static final String MAP = "map.cairn";
  public static final String PATCH = "from-previous.patch";
  public static final String REPORT = "report.json";

  private static final String POINTER = "latest";
  private static final Pattern NAME = Pattern.compile("\\d{8}T\\d{9}Z-[0-9a-f]{4}");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssSSS'Z'").withZone(ZoneOffset.UTC);
  private static final Duration ABANDONED_AFTER = Duration.ofDays(2);

  /** Returns a name that sorts after those of earlier starts. */
  public static String nameAt(Instant start) {
    return TIME.format(start) + "-" + UUID.randomUUID().toString().substring(0, 4);
  }

  /** Returns the release that readers are pointed at. */
  public Optional<String> latest() throws IOException {
    return pointer().read();
  }

  /**
   * Returns the release that devices have, which is the one that the pointer names. A whole release
   * after it was never published, or has been withdrawn. If that release has been deleted, the one
   * before it is the best guess.
   */
  public Optional<String> published() throws IOException {
    Optional<String> latest = latest();
    if (latest.isEmpty()) {
      return latest;
    }
    String named = latest.orElseThrow();
    return NAME.matcher(named).matches() && map(named).location().exists()
        ? latest
        : whole().stream()
            .filter(name -> !NAME.matcher(named).matches() || name.compareTo(named) < 0)
            .max(Comparator.naturalOrder());
  }

  /** Says why devices may not be able to go on from the latest release to a new one. */
  public void warnOfPointer(String next, Diagnostics diagnostics) throws IOException {
    Optional<String> published = published();
    if (!published.equals(latest())) {
      diagnostics.warn(
          "%s names no release that is there; devices that lack %s need the whole map"
              .formatted(root.child(POINTER).name(), published.orElse("this release")));
    } else if (published.orElse("").compareTo(next) > 0) {
      diagnostics.warn(
          "%s stays the latest release, since it was started after this one; if it was not, check the clock"
              .formatted(published.orElseThrow()));
    }
  }

  /** Returns the map of the last release with a signature that devices may have seen. */
  Optional<StoredMap> lastSigned() throws IOException {
    String published = published().orElse("");
    return names().stream()
        .filter(name -> name.compareTo(published) <= 0)
        .sorted(Comparator.reverseOrder())
        .filter(name -> name.equals(published) || isWhole(name))
        .map(this::map)
        .filter(map -> Release.signatureOf(map.location()).exists())
        .findFirst();
  }

  public StoredMap map(String release) {
    return new StoredMap(root.child(release).child(MAP));
  }

  /**
   * Points at the newest whole release. Whoever writes the pointer looks again afterwards, so of
   * two runs that overlap, the last to write leaves it right.
   */
  public void point() throws IOException {
    String written = "";
    for (String name = newest().orElseThrow();
        !name.equals(written);
        name = newest().orElseThrow()) {
      pointer().write(name);
      written = name;
    }
  }

  /**
   * Keeps the newest releases, and unfinished ones that may still be under way. Readers may still
   * be on the release that was just replaced, so that one goes before any that was never published.
   */
  public void prune(int keep, String replaced) throws IOException {
    List<String> whole = whole();
    List<String> kept =
        whole.stream()
            .sorted(
                Comparator.comparing((String name) -> name.equals(replaced))
                    .thenComparing(name -> name))
            .skip(Math.max(0, whole.size() - keep))
            .toList();
    String abandoned = TIME.format(Instant.now().minus(ABANDONED_AFTER));
    for (String name : names()) {
      if (whole.contains(name) ? !kept.contains(name) : name.compareTo(abandoned) < 0) {
        discard(name);
      }
    }
  }

  /** Takes the report away first, so that half a release never passes for a whole one. */
  public void discard(String name) throws IOException {
    root.fileSystem().delete(root.child(name).child(REPORT).path(), false);
    root.fileSystem().delete(root.child(name).path(), true);
  }

  private Pointer pointer() {
    return new Pointer(root.child(POINTER));
  }

  private Optional<String> newest() throws IOException {
    return whole().stream().max(Comparator.naturalOrder());
  }

  private List<String> whole() throws IOException {
    return names().stream().filter(this::isWhole).toList();
  }

  boolean isWhole(String name) {
    return root.child(name).child(REPORT).exists();
  }

  private List<String> names() throws IOException {
    if (!root.exists()) {
      return List.of();
    }
    return Arrays.stream(root.fileSystem().listStatus(root.path()))
        .map(entry -> entry.getPath().getName())
        .filter(NAME.asMatchPredicate())
        .sorted()
        .toList();
  }
}
