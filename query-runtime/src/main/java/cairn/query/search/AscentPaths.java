package cairn.query.search;

import cairn.map.Child;
import cairn.map.Hierarchy;
import cairn.map.Part;
import cairn.map.Totals;
import cairn.map.graph.VertexPath;
import java.io.IOException;

/** Reads the paths on which two ascents meet. A meeting is an entry of each, for one vertex. */
final class AscentPaths {

  private final Hierarchy hierarchy;
  private final Ascent forward;
  private final Ascent reverse;
  private final VertexPath path = new VertexPath();

  AscentPaths(Hierarchy hierarchy, Ascent forward, Ascent reverse) {
    this.hierarchy = hierarchy;
    this.forward = forward;
    this.reverse = reverse;
  }

  VertexPath path(int forwardEntry, int reverseEntry) throws IOException {
    path.clear();
    path.add(forward.terminal(forwardEntry));
    followUp(forwardEntry);
    for (int entry = reverseEntry;
        reverse.parent(entry) != Ascent.NONE;
        entry = reverse.parent(entry)) {
      step(reverse, entry, reverse.parent(entry));
    }
    return path;
  }

  /** Adds the path's time and distance, from the pages that the search has read. */
  void measure(int forwardEntry, int reverseEntry, Totals sum) throws IOException {
    for (int entry = forwardEntry;
        forward.parent(entry) != Ascent.NONE;
        entry = forward.parent(entry)) {
      forward.measure(entry, sum);
    }
    for (int entry = reverseEntry;
        reverse.parent(entry) != Ascent.NONE;
        entry = reverse.parent(entry)) {
      reverse.measure(entry, sum);
    }
  }

  private void followUp(int entry) throws IOException {
    if (forward.parent(entry) != Ascent.NONE) {
      followUp(forward.parent(entry));
      step(forward, forward.parent(entry), entry);
    }
  }

  private void step(Ascent side, int tail, int head) throws IOException {
    int frame = side.frameAt(tail);
    if (frame != side.frameAt(head)) {
      return;
    }
    if (Child.isCell(side.child(frame))) {
      path.add(side.vertex(frame, head));
    } else {
      expand(side.part(frame), tail - side.firstEntry(frame), head - side.firstEntry(frame));
    }
  }

  private void expand(Part part, int tail, int head) throws IOException {
    int via = part.via(tail, head);
    if (via >= 0) {
      expand(part, tail, via);
      expand(part, via, head);
    } else if (part.childOf()[tail] == part.childOf()[head]) {
      hierarchy.unpack(
          part.children()[part.childOf()[tail]], part.vertex()[tail], part.vertex()[head], path);
    } else {
      path.add(part.vertex()[head], VertexPath.CUT);
    }
  }
}
