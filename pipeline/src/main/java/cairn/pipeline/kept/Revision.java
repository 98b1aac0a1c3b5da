package cairn.pipeline.kept;

import cairn.format.pages.PageKind;
import cairn.format.v2.ReaderV2;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import java.io.IOException;
import java.io.Serializable;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Last night's map, as a night revises it. Each stage runs tasks that read the map, the cells'
 * links, and all that earlier stages have written; and that write new pages, links and notes. None
 * of that passes the driver, which learns only which pages have changed.
 */
public final class Revision {
  /** Works on one of a stage's items. */
  public interface Work<T, R> extends Serializable {
    R apply(RevisionTask task, T item) throws IOException;
  }

  /** Likewise, with no result. */
  public interface Writing<T> extends Serializable {
    void apply(RevisionTask task, T item) throws IOException;
  }

  /**
   * All that a task may read.
   *
   * @param previous last night's map
   * @param store where the files are
   * @param keptCells last night's links, by cell
   * @param cells tonight's
   * @param draft the new pages, and notes for later stages
   * @param changed which pages are in the draft
   */
  record Sources(
      StoredMap previous,
      Store store,
      Shelf keptCells,
      Shelf cells,
      Shelf draft,
      Map<PageKind, BitSet> changed)
      implements Serializable {}

  /** What a task has written. */
  record Written(List<BlockFile> cells, List<BlockFile> draft, Map<PageKind, BitSet> changed)
      implements Serializable {}

  private record Outcome<R>(R result, Written written) implements Serializable {}

  private final JavaSparkContext spark;
  private final StoredMap previous;
  private final Store store;
  private final Shelf keptCells;
  private final Map<PageKind, BitSet> changed = new EnumMap<>(PageKind.class);
  private final Map<PageKind, Integer> pageCounts = new EnumMap<>(PageKind.class);
  private Shelf cells;
  private Shelf draft = Shelf.EMPTY;

  /** Takes last night's links; or none, and then every cell must be given its own. */
  public Revision(JavaSparkContext spark, StoredMap previous, Store store, Shelf keptCells) {
    this.spark = spark;
    this.previous = previous;
    this.store = store;
    this.keptCells = keptCells;
    cells = keptCells;
  }

  public JavaSparkContext spark() {
    return spark;
  }

  public boolean knowsLinksBefore() {
    return !keptCells.files().isEmpty();
  }

  public StoredMap previous() {
    return previous;
  }

  /** Works on stretches of up to so many items, in the executors. Returns each stretch's result. */
  public <T, R> List<R> run(List<T> items, int most, Work<List<T>, R> work) {
    return run(Rdds.spread(spark, items, most), work);
  }

  /** The same, for work that has no result but what it writes. */
  public <T> void forEach(List<T> items, int most, Writing<List<T>> work) {
    run(
        items,
        most,
        (task, own) -> {
          work.apply(task, own);
          return own.size();
        });
  }

  /** Works on the element of each partition. No two tasks may write the same thing. */
  public <T, R> List<R> run(JavaRDD<T> items, Work<T, R> work) {
    if (items.getNumPartitions() == 0) {
      return List.of();
    }
    Shared<Sources> shared = Shared.of(spark, sources());
    List<Outcome<R>> outcomes =
        Results.collect(items.map(item -> perform(shared.value(), item, work)));
    return outcomes.stream().map(this::take).toList();
  }

  /** Works on the driver. */
  public <T, R> R runHere(T item, Work<T, R> work) {
    return take(perform(sources(), item, work));
  }

  /** Returns which of a section's pages differ from last night's, or are new. */
  public BitSet changed(PageKind kind) {
    return (BitSet) changed.getOrDefault(kind, new BitSet()).clone();
  }

  /** Says how many pages a section has tonight. */
  public void resize(PageKind kind, int pageCount) {
    pageCounts.put(kind, pageCount);
  }

  /** Returns that number, unless the section is as long as it was. */
  public Optional<Integer> pageCount(PageKind kind) {
    return Optional.ofNullable(pageCounts.get(kind));
  }

  /** Returns tonight's links, for the next night. Compacting them costs about what was written. */
  public Shelf cellsToKeep() throws IOException {
    long written =
        cells.files().stream().skip(keptCells.files().size()).mapToLong(BlockFile::bytes).sum();
    return cells.compacted(spark, store, written);
  }

  private Sources sources() {
    Map<PageKind, BitSet> copy = new EnumMap<>(PageKind.class);
    changed.keySet().forEach(kind -> copy.put(kind, changed(kind)));
    return new Sources(previous, store, keptCells, cells, draft, copy);
  }

  private <R> R take(Outcome<R> outcome) {
    cells = cells.with(outcome.written.cells);
    draft = draft.with(outcome.written.draft);
    outcome.written.changed.forEach(
        (kind, pages) -> changed.computeIfAbsent(kind, absent -> new BitSet()).or(pages));
    return outcome.result;
  }

  private static <T, R> Outcome<R> perform(Sources sources, T item, Work<T, R> work) {
    return sources.previous.read(
        (file, map) -> {
          try (RevisionTask task = new RevisionTask(sources, file, (ReaderV2) map)) {
            return new Outcome<>(work.apply(task, item), task.finish());
          }
        });
  }
}
