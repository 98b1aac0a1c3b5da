package cairn.pipeline.overlay;

import cairn.format.pages.PageKind;
import cairn.format.v2.PartPage;
import cairn.format.v2.ReaderV2;
import cairn.map.Child;
import cairn.map.Part;
import cairn.map.graph.MeasuredArcs;
import cairn.pipeline.cells.Core;
import cairn.pipeline.kept.RevisionTask;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The cores of a revised map, for one task. Those that have changed are noted. Any other is read
 * from last night's page of its parent, so no clean cell is decoded and no clean part contracted.
 */
public final class Cores {
  private static final int CACHED_PARTS = 256;

  /** One of last night's parts, with the core of each child. */
  private record Opened(PartPage.Contracted page, Map<Integer, Core> children) {}

  private final RevisionTask task;
  private final Int2ObjectLinkedOpenHashMap<Opened> cache = new Int2ObjectLinkedOpenHashMap<>();

  public Cores(RevisionTask task) {
    this.task = task;
  }

  /** Takes a {@link Child}. An empty cell has an empty core. */
  public Core of(int child) throws IOException {
    byte[] noted = task.noted(RevisionTask.Note.CORE, child);
    return noted == null ? before(child) : Core.of(noted);
  }

  /** Returns the core that had a child's number last night. */
  Core before(int child) throws IOException {
    ReaderV2 map = task.before();
    boolean existed =
        Child.isCell(child)
            ? child < map.cellCount()
            : Child.part(child) < map.pageCount(PageKind.PARTS);
    int parent = existed ? map.parentOf(child) : Part.NONE;
    return parent == Part.NONE ? Core.EMPTY : open(parent).children.getOrDefault(child, Core.EMPTY);
  }

  /** Returns one of last night's parts. */
  PartPage.Contracted partBefore(int part) throws IOException {
    return open(part).page;
  }

  private Opened open(int part) throws IOException {
    Opened opened = cache.getAndMoveToLast(part);
    if (opened == null) {
      ReaderV2 map = task.before();
      PartPage.Contracted page =
          map.read(
              PageKind.PARTS,
              part,
              own ->
                  PartPage.readContracted(own, part, map.cellCount(), map.summary().weighting()));
      opened = new Opened(page, split(page));
      cache.put(part, opened);
      if (cache.size() > CACHED_PARTS) {
        cache.removeFirst();
      }
    }
    return opened;
  }

  private static Map<Integer, Core> split(PartPage.Contracted part) {
    Map<Integer, Core> cores = new HashMap<>();
    Int2ObjectOpenHashMap<MeasuredArcs> arcsAt =
        new Int2ObjectOpenHashMap<>(part.vertices().length);
    for (int i = 0; i < part.children().length; i++) {
      Core core =
          new Core(
              Arrays.copyOfRange(part.vertices(), part.firstSlot()[i], part.firstSlot()[i + 1]),
              new MeasuredArcs());
      cores.put(part.children()[i], core);
      Arrays.stream(core.vertices()).forEach(vertex -> arcsAt.put(vertex, core.arcs()));
    }
    MeasuredArcs all = part.arcs();
    for (int arc = 0; arc < all.size(); arc++) {
      MeasuredArcs from = arcsAt.get(all.tail(arc));
      MeasuredArcs to = arcsAt.get(all.head(arc));
      if (from != null) {
        from.add(all, arc);
      }
      if (to != null && !to.equals(from)) {
        to.add(all, arc);
      }
    }
    return cores;
  }
}
