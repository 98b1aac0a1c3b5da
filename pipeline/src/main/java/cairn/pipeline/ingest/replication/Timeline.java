package cairn.pipeline.ingest.replication;

import cairn.io.BadInputException;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.ingest.osm.Chronology;
import cairn.pipeline.ingest.osmfile.OsmFiles;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A build's extracts and change files in the order in which they apply, with none missing. */
public final class Timeline {
  /** Extracts that are named together, and the changes that are named after them. */
  private record Group(List<Integer> extracts, FeedFinder changes) {
    Group() {
      this(new ArrayList<>(), new FeedFinder());
    }
  }

  private final boolean allowGaps;
  private final List<InputFile> extracts = new ArrayList<>();
  private final List<InputFile> changes = new ArrayList<>();
  private final List<Chronology.Series> series = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<URI, State> states = new HashMap<>();

  /**
   * Takes the inputs as they were named.
   *
   * @param allowGaps whether a missing change file is only warned of
   */
  public Timeline(List<Location> inputs, boolean allowGaps) {
    this.allowGaps = allowGaps;
    List<Group> groups = group(inputs);
    if (extracts.isEmpty()) {
      throw new BadInputException(
          inputs.stream().map(Location::name).collect(Collectors.joining(", "))
              + ": a change file needs the extract that it changes; name that too");
    }
    for (Group group : groups) {
      List<Feed> feeds = group.changes.feeds();
      if (feeds.isEmpty()) {
        continue;
      }
      if (group.extracts.size() == 1) {
        addToOne(group.extracts.get(0), feeds);
      } else {
        addToSeveral(group.extracts, feeds);
      }
    }
  }

  /** Returns the files that are to be read, as {@link #chronology} numbers them. */
  public List<InputFile> files() {
    return Stream.concat(extracts.stream(), changes.stream()).toList();
  }

  public Chronology chronology() {
    return new Chronology(extracts.size(), List.copyOf(series));
  }

  /**
   * Returns the sequence number and the time that a file brings the data to, as far as they are
   * known.
   */
  public Map<String, Object> stateOf(InputFile file) {
    Map<String, Object> facts = new LinkedHashMap<>();
    (extracts.contains(file)
            ? startOf(file)
            : Optional.ofNullable(states.get(file.location().uri())))
        .ifPresent(
            state -> {
              facts.put("sequence", state.sequence());
              if (state.time() != null) {
                facts.put("timestamp", state.time().toString());
              }
            });
    return facts;
  }

  /** A bad state file has been refused already, if any change depends on it. */
  private static Optional<State> startOf(InputFile extract) {
    try {
      return State.ofExtract(extract);
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  public List<String> warnings() {
    return warnings;
  }

  private List<Group> group(List<Location> inputs) {
    List<Group> groups = new ArrayList<>(List.of(new Group()));
    boolean afterChange = false;
    for (Location input : inputs) {
      Group last = groups.get(groups.size() - 1);
      if (input.isFolder()) {
        if (!last.changes.addFolder(input)) {
          warnings.add(input.name() + ": this folder has no change files");
        }
        afterChange = true;
        continue;
      }
      InputFile file = InputFile.at(input);
      if (OsmFiles.isChange(file)) {
        last.changes.addFile(input);
        afterChange = true;
        continue;
      }
      if (afterChange && !last.extracts.isEmpty()) {
        last = new Group();
        groups.add(last);
      }
      last.extracts.add(extracts.size());
      extracts.add(file);
      afterChange = false;
    }
    return groups;
  }

  /**
   * One extract is one region, in however many folders its changes lie. But one with no sequence
   * number may have been merged from several, whose feeds then run side by side.
   */
  private void addToOne(int extract, List<Feed> folders) {
    State start = State.ofExtract(extracts.get(extract)).orElse(null);
    List<Feed> feeds = new ArrayList<>();
    for (Feed folder : folders) {
      int last = feeds.size() - 1;
      if (last >= 0 && (start != null || feeds.get(last).mayJoin(folder))) {
        feeds.set(last, feeds.get(last).and(folder));
      } else {
        feeds.add(folder);
      }
    }
    feeds.forEach(feed -> add(feed, feeds.size() == 1 ? extract : Chronology.ANY_EXTRACT, start));
  }

  /** Gives each feed to the extract whose sequence number is nearest, where all have one. */
  private void addToSeveral(List<Integer> numbers, List<Feed> feeds) {
    List<State> starts =
        numbers.stream().flatMap(one -> State.ofExtract(extracts.get(one)).stream()).toList();
    List<Integer> free = new ArrayList<>(IntStream.range(0, starts.size()).boxed().toList());
    for (Feed feed : feeds) {
      if (starts.size() < numbers.size() || free.isEmpty() || feed.states().isEmpty()) {
        add(feed, Chronology.ANY_EXTRACT, null);
        continue;
      }
      Comparator<Integer> nearest = Comparator.comparingLong(i -> feed.distanceTo(starts.get(i)));
      free.sort(nearest.thenComparingLong(i -> starts.get(i).sequence()));
      boolean certain = free.size() == 1 || nearest.compare(free.get(0), free.get(1)) < 0;
      int chosen = certain ? free.remove(0) : free.get(0);
      add(feed, certain ? numbers.get(chosen) : Chronology.ANY_EXTRACT, starts.get(chosen));
    }
  }

  private void add(Feed feed, int extract, @Nullable State ofExtract) {
    feed.states().forEach(state -> states.put(state.source().uri(), state));
    State start = ofExtract != null && feed.isInStepWith(ofExtract) ? ofExtract : null;
    if (ofExtract != null && start == null) {
      warnings.add(
          "%s seems to be numbered in another feed than %s, so a change file that is missing between them would go unnoticed"
              .formatted(feed.states().get(0).source().name(), ofExtract.source().name()));
    }
    List<InputFile> files =
        feed.after(start == null ? Long.MIN_VALUE : start.sequence()).stream()
            .map(InputFile::at)
            .toList();
    feed.gap(start).ifPresent(this::refuseGap);
    if (start != null && files.isEmpty() && !feed.changes().isEmpty()) {
      warnings.add(
          "%s is at sequence %s, and has all of its change files already"
              .formatted(start.source().name(), start.sequence()));
    }
    int first = extracts.size() + changes.size();
    changes.addAll(files);
    series.add(new Chronology.Series(first, first + files.size(), extract, feed.isNumbered()));
  }

  private void refuseGap(String gap) {
    if (!allowGaps) {
      throw new BadInputException(
          gap + "; fetch what is missing or a newer extract, or give --allow-missing-changes");
    }
    warnings.add(gap);
  }
}
