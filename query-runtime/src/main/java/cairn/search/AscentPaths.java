package cairn.search;

import cairn.graph.VertexPath;
import cairn.map.Hierarchy;
import cairn.map.Part;
import cairn.map.Totals;
import java.io.IOException;

/** Reads the paths on which two ascents meet. A meeting is an entry of each, for one vertex. */
final class AscentPaths {
  /** Takes the steps of a path. */
  private interface Steps {
    void inCell(int tail, int head) throws IOException;

    /** Takes a base arc, by its number and the ranks of its ends. */
    void inPart(Part part, int arc, int tail, int head) throws IOException;
  }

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
    follow(
        forwardEntry,
        reverseEntry,
        new Steps() {
          @Override
          public void inCell(int tail, int head) {
            path.add(head);
          }

          @Override
          public void inPart(Part part, int arc, int tail, int head) throws IOException {
            if (part.childOf()[tail] == part.childOf()[head]) {
              hierarchy.unpack(
                  part.children()[part.childOf()[tail]],
                  part.vertex()[tail],
                  part.vertex()[head],
                  path);
            } else {
              path.add(part.vertex()[head], VertexPath.CUT);
            }
          }
        });
    return path;
  }

  /** Adds the path's time and distance, from the pages that the search has read. */
  void measure(int forwardEntry, int reverseEntry, Totals sum) throws IOException {
    follow(
        forwardEntry,
        reverseEntry,
        new Steps() {
          @Override
          public void inCell(int tail, int head) throws IOException {
            hierarchy.measure(tail, head, sum);
          }

          @Override
          public void inPart(Part part, int arc, int tail, int head) {
            sum.add(part.centiseconds()[arc], part.centimetres()[arc]);
          }
        });
  }

  private void follow(int forwardEntry, int reverseEntry, Steps steps) throws IOException {
    followUp(forwardEntry, steps);
    for (int entry = reverseEntry;
        reverse.parent(entry) != Ascent.NONE;
        entry = reverse.parent(entry)) {
      step(reverse, entry, reverse.parent(entry), steps);
    }
  }

  private void followUp(int entry, Steps steps) throws IOException {
    if (forward.parent(entry) != Ascent.NONE) {
      followUp(forward.parent(entry), steps);
      step(forward, forward.parent(entry), entry, steps);
    }
  }

  private static void step(Ascent side, int tail, int head, Steps steps) throws IOException {
    int frame = side.frameAt(tail);
    if (frame != side.frameAt(head)) {
      return;
    }
    if (side.node(frame) >= 0) {
      steps.inCell(side.vertex(frame, tail), side.vertex(frame, head));
    } else {
      expand(side.part(frame), tail - side.firstEntry(frame), head - side.firstEntry(frame), steps);
    }
  }

  private static void expand(Part part, int tail, int head, Steps steps) throws IOException {
    int via = part.via(tail, head);
    if (via < 0) {
      steps.inPart(part, ~via, tail, head);
    } else {
      expand(part, tail, via, steps);
      expand(part, via, head, steps);
    }
  }
}
