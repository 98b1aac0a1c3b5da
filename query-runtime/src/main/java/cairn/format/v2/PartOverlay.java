package cairn.format.v2;

import cairn.map.Changes;
import cairn.map.Child;
import cairn.map.Hierarchy;
import cairn.map.LandmarkDistances;
import cairn.map.Overlay;
import cairn.map.Part;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Terminals;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The overlay of format 2. A vertex's level is one more than the number of the least open part
 * around it.
 */
final class PartOverlay implements Overlay {
  private final ReaderV2 map;
  private final Hierarchy hierarchy;
  private final BitSet openCells = new BitSet();
  private final BitSet openParts = new BitSet();
  private final VertexPath path = new VertexPath();
  private @Nullable Changes changes;
  private boolean shortcuts;
  private int lastCell;
  private int lastLevel;

  PartOverlay(ReaderV2 map, Hierarchy hierarchy) {
    this.map = map;
    this.hierarchy = hierarchy;
  }

  @Override
  public void open(Terminals sources, Terminals targets, Changes now, boolean useShortcuts)
      throws IOException {
    changes = now;
    shortcuts = useShortcuts;
    lastCell = -1;
    openCells.clear();
    openParts.clear();
    if (shortcuts) {
      for (int cell : now.cells()) {
        open(cell);
      }
      for (Terminals end : Arrays.asList(sources, targets)) {
        for (int i = 0; i < end.size(); i++) {
          open(Vertex.cell(end.vertex(i)));
        }
      }
    }
  }

  @Override
  public void close() {
    changes = null;
  }

  @Override
  public int level(int vertex) throws IOException {
    int cell = Vertex.cell(vertex);
    if (!shortcuts || openCells.get(cell)) {
      return ARCS;
    }
    if (cell != lastCell) {
      lastLevel = opens(cell) ? ARCS : leastOpenPart(cell) + 1;
      lastCell = cell;
    }
    return lastLevel;
  }

  @Override
  public CellGraph graph(int vertex, int level) throws IOException {
    if (level != ARCS) {
      return map.openPart(level - 1).graph();
    }
    return changes == null
        ? map.metric().graph(Vertex.cell(vertex))
        : changes.graph(map, Vertex.cell(vertex));
  }

  @Override
  public int place(int vertex, int level) throws IOException {
    return level == ARCS ? Vertex.local(vertex) : map.openPart(level - 1).slotOf(vertex);
  }

  @Override
  public LandmarkDistances landmarks(int vertex, int level) throws IOException {
    return map.landmarks().ofCell(Vertex.cell(vertex));
  }

  @Override
  public int landmarkPlace(int vertex, int level) {
    return Vertex.local(vertex);
  }

  @Override
  public long[] complete(LandmarkDistances table, int landmark, int level) throws IOException {
    return map.landmarks().fill(table, landmark);
  }

  @Override
  public VertexPath unpack(VertexPath packed) throws IOException {
    path.clear();
    path.add(packed.get(0));
    for (int i = 1; i < packed.size(); i++) {
      int tail = packed.get(i - 1);
      int head = packed.get(i);
      int level = level(tail);
      if (level == ARCS || level(head) == ARCS) {
        path.add(head);
        continue;
      }
      OpenPart part = map.openPart(level - 1);
      int child = part.childOf()[part.slotOf(tail)];
      if (part.slotOf(head) >= 0 && part.childOf()[part.slotOf(head)] == child) {
        hierarchy.unpack(child, tail, head, path);
      } else {
        path.add(head, VertexPath.CUT);
      }
    }
    return path;
  }

  private int leastOpenPart(int cell) throws IOException {
    int part = map.parentOf(cell);
    while (!openParts.get(part) && !opens(Child.ofPart(part))) {
      part = map.parentOf(Child.ofPart(part));
    }
    return part;
  }

  private boolean opens(int child) throws IOException {
    return changes != null && changes.opens(child);
  }

  private void open(int cell) throws IOException {
    openCells.set(cell);
    for (int part = map.parentOf(cell);
        part != Part.NONE && !openParts.get(part);
        part = map.parentOf(Child.ofPart(part))) {
      openParts.set(part);
    }
  }
}
