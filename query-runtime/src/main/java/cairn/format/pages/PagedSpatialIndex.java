package cairn.format.pages;

import cairn.map.SpatialIndex;
import cairn.map.geo.Box;
import cairn.map.geo.Footprint;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/** Searches the tree of boxes, nearest first. */
public class PagedSpatialIndex implements SpatialIndex {
  static final PageType<Footprint[]> BOXES =
      PageType.plain(Footprint[].class, PageKind.BOXES, BoxPage::read, BoxPage::bytes);

  /**
   * A cell or a node that waits for its visit.
   *
   * @param level of the page that lists it; -1 once a cell is ranked by its footprint
   */
  private record Entry(double rank, int level, int number, Footprint print)
      implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return rank != other.rank
          ? Double.compare(rank, other.rank)
          : level != other.level ? level - other.level : number - other.number;
    }
  }

  private final PagedReader map;

  public PagedSpatialIndex(PagedReader map) {
    this.map = map;
  }

  @Override
  public final Box bounds() throws IOException {
    return Arrays.stream(map.get(BOXES, map.pageCount(PageKind.BOXES) - 1))
        .map(Footprint::box)
        .reduce(Box.EMPTY, Box::union);
  }

  @Override
  public final Box box(int cell) throws IOException {
    return map.get(BOXES, cell / BoxPage.FAN_OUT)[cell % BoxPage.FAN_OUT].box();
  }

  @Override
  public final void visitCells(CellVisitor visitor) throws IOException {
    if (map.pageCount(PageKind.BOXES) > 0) {
      int[] levelStarts = BoxPage.levelStarts(map.pageCount(PageKind.GRAPH));
      PriorityQueue<Entry> queue = new PriorityQueue<>();
      open(
          map.get(BOXES, levelStarts[levelStarts.length - 1]),
          levelStarts.length - 1,
          0,
          visitor,
          queue);
      for (Entry next = queue.poll();
          next != null && visitor.wants(next.rank);
          next = queue.poll()) {
        if (next.level > 0) {
          open(
              map.get(BOXES, levelStarts[next.level - 1] + next.number),
              next.level - 1,
              next.number,
              visitor,
              queue);
        } else if (next.level == 0) {
          queue.add(new Entry(next.print.least(visitor::rank), -1, next.number, next.print));
        } else {
          visitor.visit(next.number);
        }
      }
    }
  }

  @Override
  public List<Integer> cellsWithArcsIn(Box area) throws IOException {
    List<Integer> cells = new ArrayList<>();
    visitCells(
        new CellVisitor() {
          @Override
          public double rank(Box box) {
            return box.intersects(area) ? 0 : 1;
          }

          @Override
          public boolean wants(double rank) {
            return rank == 0;
          }

          @Override
          public void visit(int cell) {
            cells.add(cell);
          }
        });
    return cells;
  }

  private static void open(
      Footprint[] prints, int level, int node, CellVisitor visitor, PriorityQueue<Entry> queue) {
    for (int i = 0; i < prints.length; i++) {
      double rank = visitor.rank(prints[i].box());
      if (rank < Double.POSITIVE_INFINITY && visitor.wants(rank)) {
        queue.add(new Entry(rank, level, node * BoxPage.FAN_OUT + i, prints[i]));
      }
    }
  }
}
