package cairn.query.search;

import cairn.map.Child;
import cairn.map.Hierarchy;
import cairn.map.MetricReader;
import cairn.map.Part;
import cairn.map.Totals;
import cairn.map.graph.CellGraph;
import cairn.map.graph.CellSearch;
import cairn.map.graph.Distance;
import cairn.map.graph.Terminals;
import cairn.map.graph.Vertex;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a search up the hierarchy: the distances from one end to the vertices of its
 * cells, and of the parts around those. It needs no queue. Within a part all arcs lead to higher
 * ranks, so one sweep in order of rank settles every vertex. Reusable, by one thread.
 *
 * <p>Each cell or part that it visits is a <em>frame</em>: a run of entries, one for each vertex.
 */
public final class Ascent {
  /** Stands for no frame and no entry. */
  public static final int NONE = -1;

  private final MetricReader metric;
  private final Hierarchy hierarchy;
  private final boolean forward;
  private final CellSearch cellSearch = new CellSearch();

  private long[] distance = new long[2048];

  /** The entry before each: by an arc within a frame, or the same vertex in a child's. */
  private int[] parent = new int[2048];

  /** For each frame, its {@link Child}. */
  private int[] child = new int[16];

  private int[] firstEntry = new int[17];
  private @Nullable Part[] parts = new Part[16];
  private int frames;
  private int reached;
  private int scanned;

  public Ascent(MetricReader metric, Hierarchy hierarchy, boolean forward) {
    this.metric = metric;
    this.hierarchy = hierarchy;
    this.forward = forward;
  }

  /** Searches the cells of an end. */
  public void start(Terminals end) throws IOException {
    forget();
    reached = 0;
    scanned = 0;
    for (int i = 0; i < end.size(); i++) {
      int cell = Vertex.cell(end.vertex(i));
      if (frameOf(cell) == NONE) {
        searchCell(cell, end);
      }
    }
  }

  /** Searches from an end to the top, or as far as a bound. */
  public void ascend(Terminals end, long bound) throws IOException {
    start(end);
    for (int frame = 0, cells = frames; frame < cells; frame++) {
      climb(frame, bound);
    }
    for (int part = partAfter(-1); part != Integer.MAX_VALUE; part = partAfter(part)) {
      sweep(frameOf(Child.ofPart(part)), bound);
      climb(frameOf(Child.ofPart(part)), bound);
    }
  }

  /**
   * Makes the distances in a part the true ones, given that its parent's are, by one sweep down its
   * ranks, as in Delling, Goldberg, Nowatzyk and Werneck's PHAST. Returns the part's frame.
   */
  public int descend(int number) throws IOException {
    int frame = frameOf(Child.ofPart(number));
    Part part = frame == NONE ? hierarchy.part(number) : part(frame);
    frame = frame == NONE ? addFrame(Child.ofPart(number), part, part.size()) : frame;
    int offset = firstEntry[frame];
    int above = part.parent() == Part.NONE ? NONE : frameOf(Child.ofPart(part.parent()));
    if (above != NONE) {
      int slot = part(above).firstSlotOf(Child.ofPart(number));
      for (int rank = part.contracted(); rank < part.size(); rank++) {
        improve(offset + rank, firstEntry[above] + part(above).rankOfSlot()[slot++], 0);
      }
    }
    Part.Arcs arcs = forward ? part.down() : part.up();
    int[] first = arcs.first();
    int[] other = arcs.other();
    long[] length = arcs.length();
    for (int rank = part.contracted() - 1; rank >= 0; rank--) {
      for (int arc = first[rank]; arc < first[rank + 1]; arc++) {
        improve(offset + rank, offset + other[arc], length[arc]);
      }
    }
    return frame;
  }

  /** Lets go of the parts, which the cache may have dropped. */
  public void forget() {
    Arrays.fill(parts, 0, frames, null);
    frames = 0;
  }

  /** Hands a finished frame's core up to its parent, as far as it is nearer than a bound. */
  public void climb(int frame, long bound) throws IOException {
    Part own = parts[frame];
    int above = own == null ? hierarchy.parentOf(child[frame]) : own.parent();
    int first = firstEntry[frame] + (own == null ? 0 : own.contracted());
    if (above == Part.NONE || least(first, firstEntry[frame + 1]) >= bound) {
      return;
    }
    int target = frameOf(Child.ofPart(above));
    Part part = target == NONE ? hierarchy.part(above) : part(target);
    if (target == NONE) {
      target = addFrame(Child.ofPart(above), part, part.size());
    }
    int slot = part.firstSlotOf(child[frame]);
    int count = Math.min(part.slotsOf(child[frame]), firstEntry[frame + 1] - first);
    for (int i = 0; i < count; i++) {
      int entry = firstEntry[target] + part.rankOfSlot()[slot + i];
      distance[entry] = distance[first + i];
      parent[entry] = first + i;
    }
  }

  /** Settles a part whose children have all climbed, passing over vertices at a bound or beyond. */
  public void sweep(int frame, long bound) {
    Part part = part(frame);
    Part.Arcs arcs = forward ? part.up() : part.down();
    int[] first = arcs.first();
    int[] other = arcs.other();
    long[] length = arcs.length();
    int offset = firstEntry[frame];
    for (int rank = 0; rank < part.contracted(); rank++) {
      long here = distance[offset + rank];
      if (here < bound) {
        scanned++;
        reached += parent[offset + rank] >= offset ? 1 : 0;
        for (int arc = first[rank]; arc < first[rank + 1]; arc++) {
          int entry = offset + other[arc];
          if (here + length[arc] < distance[entry]) {
            distance[entry] = here + length[arc];
            parent[entry] = offset + rank;
          }
        }
      }
    }
  }

  /**
   * Returns the lowest part that has a frame and is above the given one, or {@link
   * Integer#MAX_VALUE}.
   */
  int partAfter(int part) {
    int next = Integer.MAX_VALUE;
    for (int frame = 0; frame < frames; frame++) {
      if (!Child.isCell(child[frame]) && Child.part(child[frame]) > part) {
        next = Math.min(next, Child.part(child[frame]));
      }
    }
    return next;
  }

  /** Returns the highest part that has a frame and is below the given one, or {@link Part#NONE}. */
  public int partBefore(int part) {
    int highest = Part.NONE;
    for (int frame = 0; frame < frames; frame++) {
      highest =
          Child.part(child[frame]) < part ? Math.max(highest, Child.part(child[frame])) : highest;
    }
    return highest;
  }

  /** Returns the frame of a {@link Child}. */
  int frameOf(int wanted) {
    for (int frame = 0; frame < frames; frame++) {
      if (child[frame] == wanted) {
        return frame;
      }
    }
    return NONE;
  }

  public int frameCount() {
    return frames;
  }

  public int child(int frame) {
    return child[frame];
  }

  /** Returns a frame's first entry; for the frame after the last, the number of entries. */
  public int firstEntry(int frame) {
    return firstEntry[frame];
  }

  public long distance(int entry) {
    return distance[entry];
  }

  public int parent(int entry) {
    return parent[entry];
  }

  /** Adds the time and the distance of the arc between an entry and its parent. */
  public void measure(int entry, Totals sum) throws IOException {
    int frame = frameAt(entry);
    int tail = forward ? parent[entry] : entry;
    int head = forward ? entry : parent[entry];
    if (frameAt(parent[entry]) != frame) {
      return;
    }
    if (Child.isCell(child[frame])) {
      hierarchy.measure(vertex(frame, tail), vertex(frame, head), sum);
    } else {
      part(frame).measure(tail - firstEntry[frame], head - firstEntry[frame], sum);
    }
  }

  /** Returns the terminal that an entry was reached from. */
  public int terminal(int reachedEntry) {
    int entry = reachedEntry;
    while (parent[entry] != NONE) {
      entry = parent[entry];
    }
    return vertex(frameAt(entry), entry);
  }

  int frameAt(int entry) {
    int frame = 0;
    while (firstEntry[frame + 1] <= entry) {
      frame++;
    }
    return frame;
  }

  public Part part(int frame) {
    return Objects.requireNonNull(parts[frame]);
  }

  int vertex(int frame, int entry) {
    int place = entry - firstEntry[frame];
    return Child.isCell(child[frame])
        ? Vertex.of(child[frame], place)
        : part(frame).vertex()[place];
  }

  int reached() {
    return reached;
  }

  int scanned() {
    return scanned;
  }

  int capacity() {
    return distance.length;
  }

  private void searchCell(int cell, Terminals end) throws IOException {
    CellGraph graph = metric.graph(cell);
    cellSearch.clear(graph);
    for (int i = 0; i < end.size(); i++) {
      if (Vertex.cell(end.vertex(i)) == cell) {
        cellSearch.seed(Vertex.local(end.vertex(i)), end.cost(i));
      }
    }
    cellSearch.run(graph, forward);
    int frame = addFrame(cell, null, graph.size());
    int offset = firstEntry[frame];
    for (int local = 0; local < graph.size(); local++) {
      if (cellSearch.distance(local) < Distance.UNREACHABLE) {
        reached++;
        scanned++;
        distance[offset + local] = cellSearch.distance(local);
        parent[offset + local] =
            cellSearch.parent(local) == local ? NONE : offset + cellSearch.parent(local);
      }
    }
  }

  private void improve(int entry, int from, long length) {
    if (distance[from] + length < distance[entry]) {
      distance[entry] = distance[from] + length;
      parent[entry] = from;
    }
  }

  private long least(int from, int to) {
    long least = Distance.UNREACHABLE;
    for (int entry = from; entry < to; entry++) {
      least = Math.min(least, distance[entry]);
    }
    return least;
  }

  private int addFrame(int newChild, @Nullable Part part, int size) {
    if (frames == child.length) {
      child = Arrays.copyOf(child, 2 * frames);
      parts = Arrays.copyOf(parts, 2 * frames);
      firstEntry = Arrays.copyOf(firstEntry, 2 * frames + 1);
    }
    int end = firstEntry[frames] + size;
    if (end > distance.length) {
      distance = Arrays.copyOf(distance, end + end / 4);
      parent = Arrays.copyOf(parent, distance.length);
    }
    Arrays.fill(distance, firstEntry[frames], end, Distance.UNREACHABLE);
    child[frames] = newChild;
    parts[frames] = part;
    firstEntry[frames + 1] = end;
    return frames++;
  }
}
