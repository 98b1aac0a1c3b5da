package cairn.pipeline.emit;

import cairn.format.pages.IdIndexPage;
import cairn.format.pages.PageKind;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Edits an index of ids in place. A patch edits each page against the one that had its number, so
 * no page is inserted or removed, except at the end. One that runs empty or overflows shares with
 * the next.
 */
final class RevisedIndex {
  private static final int MOST_IDS = 2 * IdIndexPage.CAPACITY;
  private static final int MOST_SHARED_IDS = 3 * IdIndexPage.CAPACITY / 2;

  /**
   * An id that joins a cell, or leaves it.
   *
   * @param id the id
   * @param cell the cell
   * @param added which of the two
   */
  record Edit(long id, int cell, boolean added) implements Serializable {}

  private record Entry(long id, int cell) {}

  private final RevisionTask task;
  private final PageKind kind;
  private final TreeMap<Integer, List<Entry>> pages = new TreeMap<>();
  private int pageCount;

  private RevisedIndex(RevisionTask task, PageKind kind) {
    this.task = task;
    this.kind = kind;
    pageCount = Math.max(1, task.before().pageCount(kind));
  }

  /** Takes further ids whose entries may be out of order. Returns the new number of pages. */
  static int write(RevisionTask task, PageKind kind, List<Edit> edits, long[] reordered)
      throws IOException {
    Map<Long, List<Edit>> byId =
        edits.stream().collect(Collectors.groupingBy(Edit::id, TreeMap::new, Collectors.toList()));
    Arrays.stream(reordered).forEach(id -> byId.putIfAbsent(id, List.of()));
    if (byId.isEmpty()) {
      return task.before().pageCount(kind);
    }
    RevisedIndex index = new RevisedIndex(task, kind);
    for (Map.Entry<Long, List<Edit>> own : byId.entrySet()) {
      index.apply(own.getKey(), own.getValue());
    }
    for (Integer page = index.pages.firstKey(); page != null; page = index.pages.higherKey(page)) {
      page = index.balance(page);
    }
    for (Map.Entry<Integer, List<Entry>> page : index.pages.entrySet()) {
      List<Entry> entries = page.getValue();
      task.put(
          kind,
          page.getKey(),
          new IdIndexPage(
                  entries.stream().mapToLong(Entry::id).toArray(),
                  entries.stream().mapToInt(Entry::cell).toArray())
              .toPage());
    }
    return index.pageCount;
  }

  private void apply(long id, List<Edit> edits) throws IOException {
    int first = task.before().idIndex().firstPageWith(kind, id);
    IntArrayList cells = new IntArrayList();
    for (int page = first;
        page < pageCount
            && (page == first || task.before().idIndex().page(kind, page).ids()[0] == id);
        page++) {
      page(page).stream().filter(entry -> entry.id == id).forEach(entry -> cells.add(entry.cell));
      page(page).removeIf(entry -> entry.id == id);
    }
    edits.stream().filter(edit -> !edit.added).forEach(edit -> cells.rem(edit.cell));
    edits.stream().filter(Edit::added).forEach(edit -> cells.add(edit.cell));
    List<Entry> page = page(first);
    int place =
        ~Collections.binarySearch(page, new Entry(id, 0), Comparator.comparingLong(Entry::id));
    page.addAll(place, inOrder(id, cells).mapToObj(cell -> new Entry(id, cell)).toList());
  }

  /** A way's cells are listed rising, and a junction's in the order of its copies. */
  private IntStream inOrder(long id, IntArrayList cells) {
    if (kind == PageKind.WAY_INDEX || cells.intStream().distinct().count() < 2) {
      return cells.intStream().sorted();
    }
    Map<Junction, Integer> copies = new TreeMap<>();
    cells
        .intStream()
        .forEach(
            cell ->
                Link.junctions(task.links(cell), own -> own == cell).stream()
                    .filter(junction -> junction.id() == id)
                    .forEach(junction -> copies.put(junction, cell)));
    return copies.values().stream().mapToInt(cell -> cell);
  }

  /** Spreads a page's ids over as many pages as they need, and returns the last of those. */
  private int balance(int page) throws IOException {
    List<Entry> entries = new ArrayList<>(page(page));
    if (!entries.isEmpty() && entries.size() <= MOST_IDS) {
      return page;
    }
    int last = page;
    while (last < pageCount - 1
        && (entries.size() <= last - page
            || entries.size() > (last - page + 1L) * MOST_SHARED_IDS)) {
      entries.addAll(page(++last));
    }
    boolean atEnd = last == pageCount - 1;
    pages.subMap(page, last + 1).clear();
    int count =
        atEnd
            ? (entries.size() + IdIndexPage.CAPACITY - 1) / IdIndexPage.CAPACITY
            : last - page + 1;
    IntUnaryOperator start =
        i ->
            (int)
                (atEnd
                    ? Math.min(entries.size(), (long) i * IdIndexPage.CAPACITY)
                    : (long) i * entries.size() / count);
    IntStream.range(0, count)
        .forEach(
            i ->
                pages.put(page + i, entries.subList(start.applyAsInt(i), start.applyAsInt(i + 1))));
    pageCount = atEnd ? page + count : pageCount;
    return Math.max(last, page + count - 1);
  }

  private List<Entry> page(int index) throws IOException {
    List<Entry> entries = pages.get(index);
    if (entries == null) {
      entries = new ArrayList<>();
      pages.put(index, entries);
      if (index < task.before().pageCount(kind)) {
        IdIndexPage page = task.before().idIndex().page(kind, index);
        for (int i = 0; i < page.ids().length; i++) {
          entries.add(new Entry(page.ids()[i], page.cells()[i]));
        }
      }
    }
    return entries;
  }
}
