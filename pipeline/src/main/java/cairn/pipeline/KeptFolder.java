package cairn.pipeline;

import cairn.pipeline.files.KeptStateException;
import cairn.pipeline.files.Location;
import cairn.pipeline.kept.BlockFile;
import cairn.pipeline.kept.Store;
import cairn.pipeline.spark.Fingerprint;
import cairn.pipeline.spark.Snapshot;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.jspecify.annotations.Nullable;

/**
 * The folder of {@link KeptState}. Each state is a file that is named for its map's build id, and
 * is written after the files of blocks that it lists. No file of blocks is ever changed, and nights
 * share most. So a run that is killed, or overlaps another, spoils no state.
 */
final class KeptFolder implements Closeable {
  static final String NAME = "kept";

  private static final String SUFFIX = ".state";
  private static final Pattern OWN_FILE =
      Pattern.compile("[0-9a-f-]+\\.(state|blocks)|\\..*\\.part");

  /** What nothing needs may still be a run's that is under way, for so long. */
  private static final Duration ABANDONED_AFTER = Duration.ofDays(2);

  /** A state, with the build id of the map before its own. */
  private record Saved(KeptState state, String before) implements Serializable {}

  private final Store store;
  private final boolean lasting;

  /** Takes whether the folder outlasts the run. If not, it is only room for a night to work in. */
  KeptFolder(Store store, boolean lasting) {
    this.store = store;
    this.lasting = lasting;
  }

  Store store() {
    return store;
  }

  /** Returns the store, if what is put there is kept. */
  @Nullable Store lastingStore() {
    return lasting ? store : null;
  }

  /** Returns a map's state, or throws {@link KeptStateException}. */
  KeptState load(String buildId) throws IOException {
    Location file = store.folder().child(buildId + SUFFIX);
    if (!file.exists()) {
      throw new KeptStateException(
          "nothing was kept with the previous map: " + file.name() + " is not there");
    }
    KeptState state =
        read(file)
            .orElseThrow(
                () ->
                    new KeptStateException(
                        file.name() + " is damaged, or is of another version of Cairn"))
            .state;
    if (!state.code().equals(Fingerprint.ofCode())) {
      throw new KeptStateException(file.name() + " was kept by another version of Cairn");
    }
    store
        .missing(state.files())
        .ifPresent(
            lost -> {
              throw new KeptStateException(lost.name() + " is missing, or cut short");
            });
    return state;
  }

  /**
   * Deletes the files of a state that has proved unusable, so that no saved stage brings them back.
   */
  void discard(KeptState state) throws IOException {
    Set<String> names = state.files().stream().map(BlockFile::name).collect(Collectors.toSet());
    delete(entry -> names.contains(entry.getPath().getName()));
  }

  /** Takes the build id of the map, and that of the map that it follows; or an empty text. */
  void save(String buildId, KeptState state, String before) {
    if (lasting) {
      Snapshot.write(
          store.folder().child(buildId + SUFFIX),
          new Saved(state, before),
          UnaryOperator.identity());
    }
  }

  /**
   * Deletes all that the given maps do not need: at once if it is this run's, or the state of a map
   * that they follow, and otherwise once it is old.
   */
  void prune(Set<String> buildIds) throws IOException {
    Set<String> needed = new HashSet<>();
    Set<String> superseded = new HashSet<>();
    for (String buildId : buildIds) {
      Location file = store.folder().child(buildId + SUFFIX);
      Optional<Saved> found = read(file);
      if (found.isEmpty() && file.exists()) {
        return; // The fault may be a passing one, and nothing says which files that state needs.
      }
      needed.add(buildId + SUFFIX);
      found.ifPresent(
          saved -> {
            saved.state.files().forEach(blocks -> needed.add(blocks.name()));
            superseded.add(saved.before + SUFFIX);
            read(store.folder().child(saved.before + SUFFIX))
                .ifPresent(
                    old -> old.state.files().forEach(blocks -> superseded.add(blocks.name())));
          });
    }
    long old = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
    delete(
        entry -> {
          String name = entry.getPath().getName();
          return !needed.contains(name)
              && (superseded.contains(name)
                  || name.startsWith(store.run())
                  || entry.getModificationTime() < old);
        });
  }

  /** Deletes what this run has written, after it has failed. */
  void abandon() throws IOException {
    delete(entry -> entry.getPath().getName().startsWith(store.run()));
  }

  @Override
  public void close() throws IOException {
    if (!lasting && store.folder().exists()) {
      store.folder().fileSystem().delete(store.folder().path(), true);
    }
  }

  private void delete(Predicate<FileStatus> unwanted) throws IOException {
    for (FileStatus entry : store.list()) {
      if (OWN_FILE.matcher(entry.getPath().getName()).matches() && unwanted.test(entry)) {
        store.folder().fileSystem().delete(entry.getPath(), false);
      }
    }
  }

  /** Records of other code may fail to come together in many ways. */
  private static Optional<Saved> read(Location file) {
    try {
      return Snapshot.isWhole(file)
              && Snapshot.read(file, UnaryOperator.identity()) instanceof Saved saved
          ? Optional.of(saved)
          : Optional.empty();
    } catch (IOException | ClassCastException e) {
      return Optional.empty();
    }
  }
}
