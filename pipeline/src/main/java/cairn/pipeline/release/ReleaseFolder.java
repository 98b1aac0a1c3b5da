package cairn.pipeline.release;

import cairn.pipeline.files.Location;
import cairn.pipeline.files.OutputFile;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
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
    try (InputStream in = root.fileSystem().open(root.child(POINTER).path())) {
      return Optional.of(new String(in.readNBytes(100), StandardCharsets.UTF_8).strip());
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  /** Returns the newest whole release. */
  public Optional<String> newest() throws IOException {
    return whole().stream().max(Comparator.naturalOrder());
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
      OutputFile.put(root.child(POINTER), (name + "\n").getBytes(StandardCharsets.UTF_8));
      written = name;
    }
  }

  /** Keeps the newest releases, and unfinished ones that may still be under way. */
  public void prune(int keep) throws IOException {
    List<String> whole = whole();
    List<String> kept = whole.subList(Math.max(0, whole.size() - keep), whole.size());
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

  private List<String> whole() throws IOException {
    return names().stream().filter(name -> root.child(name).child(REPORT).exists()).toList();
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
