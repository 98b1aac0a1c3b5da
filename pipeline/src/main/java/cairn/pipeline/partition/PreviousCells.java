package cairn.pipeline.partition;

import cairn.format.pages.IdIndexPage;
import cairn.format.pages.PageKind;
import cairn.format.pages.PagedReader;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Rdds;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;

/** Finds the cell that each of tonight's junctions had in last night's map. */
final class PreviousCells {
  private PreviousCells() {}

  /** Returns a cell, or {@link Link#NO_CELL}, for each vertex index. The array is kept. */
  static DistributedArray of(Network network, StoredMap stored) {
    JavaRDD<List<String>> texts = network.idTexts();
    JavaRDD<long[]> ids =
        texts == null
            ? network.vertices().map(VertexBlock::ids)
            : texts.map(own -> stored.read((file, map) -> ranks(map, own)));
    return new DistributedArray(
        network.blocks(), Rdds.keep(ids.map(own -> stored.read((file, map) -> cellsOf(map, own)))));
  }

  /** Returns links with last night's cells. A new copy of a junction goes where its first was. */
  static List<Link> locate(RevisionTask task, List<Link> links) throws IOException {
    Map<Junction, Integer> cells = new TreeMap<>();
    links.forEach(
        link -> {
          cells.put(link.start(), Link.NO_CELL);
          cells.put(link.end(), Link.NO_CELL);
        });
    for (Map.Entry<Junction, Integer> entry : cells.entrySet()) {
      List<Integer> known = task.before().idIndex().cellsWithId(entry.getKey().id());
      for (int cell : known) {
        if (entry.getValue() == Link.NO_CELL
            || holds(task.linksBefore(cell), cell, entry.getKey())) {
          entry.setValue(cell);
        }
      }
    }
    return links.stream()
        .map(link -> link.placed((junction, none) -> cells.getOrDefault(junction, none)))
        .toList();
  }

  private static boolean holds(List<Link> links, int cell, Junction junction) {
    return links.stream()
        .anyMatch(
            link ->
                (link.startCell() == cell && link.start().compareTo(junction) == 0)
                    || (link.endCell() == cell && link.end().compareTo(junction) == 0));
  }

  /** Returns the numbers that stood for texts last night, and -1 for new ones. */
  private static long[] ranks(PagedReader map, List<String> texts) throws IOException {
    long[] ranks = new long[texts.size()];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = map.idIndex().rank(texts.get(i));
    }
    return ranks;
  }

  /** Walks the two sorted lists of ids together. Copies of a junction pair off in their order. */
  private static int[] cellsOf(PagedReader map, long[] ids) throws IOException {
    int[] cells = new int[ids.length];
    Arrays.fill(cells, Link.NO_CELL);
    int next = 0;
    for (int index = map.idIndex().firstPageWith(PageKind.ID_INDEX, ids[0]);
        next < ids.length && index < map.pageCount(PageKind.ID_INDEX);
        index++) {
      IdIndexPage page = map.idIndex().page(PageKind.ID_INDEX, index);
      for (int i = 0; i < page.ids().length; i++) {
        while (next < ids.length && ids[next] < page.ids()[i]) {
          next++;
        }
        if (next < ids.length && ids[next] == page.ids()[i]) {
          cells[next++] = page.cells()[i];
        }
      }
    }
    return cells;
  }
}
