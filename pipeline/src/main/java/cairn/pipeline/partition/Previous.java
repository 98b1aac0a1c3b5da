package cairn.pipeline.partition;

import cairn.format.pages.IdIndexPage;
import cairn.format.pages.PageKind;
import cairn.format.pages.PagedReader;
import cairn.format.v2.ReaderV2;
import cairn.map.Child;
import cairn.map.Summary;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Rdds;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;

/**
 * What can be kept of the previous map.
 *
 * @param cellOf for each vertex index, the cell that it had, or -1 if it is new
 * @param partition the previous map's
 * @param landmarks its landmarks, island by island
 * @param added how many vertices have been put into cells that were not grown for them
 * @param properties its properties
 */
public record Previous(
    DistributedArray cellOf,
    Partition partition,
    Mark[][] landmarks,
    long added,
    Map<String, String> properties)
    implements Serializable {
  /**
   * A landmark of the previous map.
   *
   * @param vertex its number there; its cell stays the same, but its place may not
   * @param id its id; -1 for a text, whose number does not last
   */
  public record Mark(int vertex, long id) implements Serializable {}

  /** The property that holds {@link #added}. */
  public static final String ADDED = "vertices_added";

  /** The property that holds {@link #gap}. */
  public static final String GAP = "landmark_gap";

  private static final double MOST_ADDED = 0.15;

  /** Returns nothing if the previous map is of another shape, or too much has been added to it. */
  public static Optional<Previous> match(StoredMap stored, Network network) {
    Summary before = stored.summary();

    JavaRDD<List<String>> texts = network.idTexts();
    boolean hadTexts = stored.read((file, map) -> map.idIndex().areTexts());
    // Format 1 has no nested partition to keep.
    if (stored.read((file, map) -> !(map instanceof ReaderV2))
        || before.weighting().hasTurns() != network.metadata().weighting().hasTurns()
        || hadTexts != (texts != null)) {
      return Optional.empty();
    }
    JavaRDD<long[]> ids =
        texts == null
            ? network.vertices().map(VertexBlock::ids)
            : texts.map(own -> stored.read((file, map) -> ranks(map, own)));
    JavaRDD<int[]> cells = Rdds.keep(ids.map(own -> stored.read((file, map) -> cellsOf(map, own))));
    long added =
        cells.map(own -> Arrays.stream(own).filter(cell -> cell < 0).count()).reduce(Long::sum)
            + Long.parseLong(before.properties().getOrDefault(ADDED, "0"));
    if (added > MOST_ADDED * network.vertexCount()) {
      Rdds.release(cells);
      return Optional.empty();
    }

    return Optional.of(
        new Previous(
            new DistributedArray(network.blocks(), cells),
            stored.read((file, map) -> partition((ReaderV2) map)),
            stored.read((file, map) -> landmarks(map)),
            added,
            before.properties()));
  }

  /** Returns the landmarks' gap when they were last chosen afresh. */
  public double gap() {
    return Double.parseDouble(properties.getOrDefault(GAP, "0"));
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
    Arrays.fill(cells, -1);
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

  private static Partition partition(ReaderV2 map) throws IOException {
    int[][] tiles = map.tiles();
    Partition partition =
        new Partition(
            tiles[0], tiles[1], new int[map.cellCount()], new int[map.pageCount(PageKind.PARTS)]);
    for (int cell = 0; cell < map.cellCount(); cell++) {
      partition.parentOfCell()[cell] = map.parentOf(cell);
    }
    for (int part = 0; part < partition.parentOfPart().length; part++) {
      partition.parentOfPart()[part] = map.parentOf(Child.ofPart(part));
    }
    return partition;
  }

  private static Mark[][] landmarks(PagedReader map) throws IOException {
    List<Mark[]> islands = new ArrayList<>();
    for (int[] vertices : map.landmarks().islands()) {
      Mark[] marks = new Mark[vertices.length];
      for (int i = 0; i < marks.length; i++) {
        marks[i] =
            new Mark(vertices[i], map.idIndex().areTexts() ? -1 : map.roads().id(vertices[i]));
      }
      islands.add(marks);
    }
    return islands.toArray(Mark[][]::new);
  }
}
