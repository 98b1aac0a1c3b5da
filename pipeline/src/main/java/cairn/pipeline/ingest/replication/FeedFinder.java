package cairn.pipeline.ingest.replication;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.ingest.osmfile.OsmFiles;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gathers change files into feeds by their folders. In the replication layout, change 4001 is
 * {@code 000/004/001.osc.gz} with {@code 000/004/001.state.txt}, and {@code state.txt} at the top
 * is that of the newest; all of that is one folder.
 */
final class FeedFinder {
  private static final Pattern CHANGE = Pattern.compile(".*\\.osc(\\.(gz|bz2|xz|zst|lz4))?");
  private static final Pattern STATE = Pattern.compile(".*[/.]" + Pattern.quote(State.FILE));
  private static final Pattern LAYOUT = Pattern.compile("(.*)/(\\d{3})/(\\d{3})/(\\d{3})\\.[^/]+");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final Map<String, Feed> byFolder = new LinkedHashMap<>();

  List<Feed> feeds() {
    return List.copyOf(byFolder.values());
  }

  void addFile(Location change) {
    Location state = State.beside(change);
    add(change, state.exists() ? announce(state) : null);
  }

  /**
   * Takes a folder's change files, and tells whether it has any. Other files may lie beside them.
   */
  boolean addFolder(Location folder) {
    List<Location> all = new ArrayList<>(InputFile.namesIn(folder));
    all.sort(Comparator.comparing(FeedFinder::withPaddedNumbers));
    Map<URI, State> states = new HashMap<>();
    List<Location> changes = new ArrayList<>();
    for (Location file : all) {
      if (STATE.matcher(file.name()).matches()) {
        states.put(file.uri(), announce(file));
      } else if (CHANGE.matcher(file.name()).matches()) {
        changes.add(file);
      }
    }
    changes.forEach(change -> add(change, states.get(State.beside(change).uri())));
    if (changes.isEmpty() && InputFile.anyIn(folder).stream().anyMatch(OsmFiles::isOsm)) {
      throw folder.fault(
          "only change files, named *.osc or *.osc.gz, are taken from a folder; name extracts one by one");
    }
    return !changes.isEmpty();
  }

  private State announce(Location file) {
    State state = State.read(file);
    feedOf(file).announced().add(state);
    return state;
  }

  private void add(Location change, @Nullable State stated) {
    Matcher layout = LAYOUT.matcher(change.uri().getPath());
    State state = null;
    if (stated != null) {
      state = new State(change, stated.sequence(), stated.time());
    } else if (layout.matches()) {
      state = new State(change, Long.parseLong(layout.replaceFirst("$2$3$4")), null);
    }
    feedOf(change).changes().add(new Feed.Change(change, state));
  }

  private Feed feedOf(Location file) {
    Matcher layout = LAYOUT.matcher(file.path().toString());
    return byFolder.computeIfAbsent(
        layout.matches() ? layout.group(1) : file.path().getParent().toString(),
        folder -> new Feed(new ArrayList<>(), new ArrayList<>()));
  }

  /** Sorts day9 before day10. */
  private static String withPaddedNumbers(Location file) {
    return DIGITS
        .matcher(file.name())
        .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + "$0");
  }
}
