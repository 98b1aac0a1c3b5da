package cairn.search;

import cairn.graph.Distance;
import cairn.graph.Terminals;
import cairn.graph.VertexPath;
import cairn.map.Hierarchy;
import cairn.map.MapReader;
import cairn.map.Part;
import cairn.map.Totals;
import java.io.IOException;
import java.util.stream.IntStream;

/**
 * The query of a contraction hierarchy, part by part. Some shortest path climbs from each end to
 * its highest vertex. Both ends reach that vertex in the one cell or part that contracts it, and
 * neither needs any part but those around itself. Reusable, by one thread.
 */
final class HierarchySearch {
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
  private long best;
  private int forwardMeeting;
  private int reverseMeeting;

  HierarchySearch(MapReader map, Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    forward = new Ascent(map, hierarchy, true);
    reverse = new Ascent(map, hierarchy, false);
  }

  Outcome run(Terminals sources, Terminals targets, Strategy strategy) throws IOException {
    best = Distance.LIMIT;
    forward.start(sources);
    reverse.start(targets);
    if (strategy.stop().getAsBoolean()) {
      return Outcome.STOPPED;
    }
    int forwardCells = forward.frameCount();
    int reverseCells = reverse.frameCount();
    for (int frame = 0; frame < forwardCells; frame++) {
      meet(frame, reverse.frameOf(forward.node(frame)));
    }
    for (int frame = 0; frame < forwardCells; frame++) {
      forward.climb(frame, best);
    }
    for (int frame = 0; frame < reverseCells; frame++) {
      reverse.climb(frame, best);
    }
    for (int part = nextPart(-1);
        part != Integer.MAX_VALUE && nodes() <= strategy.maxNodes();
        part = nextPart(part)) {
      visit(forward.frameOf(~part), reverse.frameOf(~part));
    }
    return nodes() > strategy.maxNodes()
        ? Outcome.LIMIT
        : best < Distance.LIMIT ? Outcome.FOUND : Outcome.NO_ROUTE;
  }

  long cost() {
    return best;
  }

  int scanned() {
    return forward.scanned() + reverse.scanned();
  }

  int nodes() {
    return forward.reached() + reverse.reached();
  }

  /** Returns the room that its arrays have, in entries of twelve bytes. */
  int capacity() {
    return forward.capacity() + reverse.capacity();
  }

  void forget() {
    forward.forget();
    reverse.forget();
  }

  int[] reached(boolean forwardSide) {
    Ascent side = forwardSide ? forward : reverse;
    return IntStream.range(0, side.firstEntry(side.frameCount()))
        .filter(entry -> side.distance(entry) < Distance.UNREACHABLE)
        .map(entry -> side.vertex(side.frameAt(entry), entry))
        .distinct()
        .toArray();
  }

  /** Returns the terminal at which the path starts, or ends. */
  int terminal(boolean source) {
    Ascent side = source ? forward : reverse;
    int entry = source ? forwardMeeting : reverseMeeting;
    while (side.parent(entry) != Ascent.NONE) {
      entry = side.parent(entry);
    }
    return side.vertex(side.frameAt(entry), entry);
  }

  VertexPath path() throws IOException {
    path.clear();
    path.add(terminal(true));
    follow(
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
  void measure(Totals sum) throws IOException {
    follow(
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

  private int nextPart(int after) {
    return Math.min(forward.partAfter(after), reverse.partAfter(after));
  }

  private void visit(int forwardFrame, int reverseFrame) throws IOException {
    if (forwardFrame != Ascent.NONE) {
      forward.sweep(forwardFrame, best);
    }
    if (reverseFrame != Ascent.NONE) {
      reverse.sweep(reverseFrame, best);
    }
    meet(forwardFrame, reverseFrame);
    if (forwardFrame != Ascent.NONE) {
      forward.climb(forwardFrame, best);
    }
    if (reverseFrame != Ascent.NONE) {
      reverse.climb(reverseFrame, best);
    }
  }

  private void meet(int forwardFrame, int reverseFrame) {
    if (forwardFrame == Ascent.NONE || reverseFrame == Ascent.NONE) {
      return;
    }
    int shift = reverse.firstEntry(reverseFrame) - forward.firstEntry(forwardFrame);
    for (int entry = forward.firstEntry(forwardFrame);
        entry < forward.firstEntry(forwardFrame + 1);
        entry++) {
      long through = forward.distance(entry) + reverse.distance(entry + shift);
      if (through < best) {
        best = through;
        forwardMeeting = entry;
        reverseMeeting = entry + shift;
      }
    }
  }

  private void follow(Steps steps) throws IOException {
    followUp(forwardMeeting, steps);
    for (int entry = reverseMeeting;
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
