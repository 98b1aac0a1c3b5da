package cairn.search;

import cairn.graph.Distance;
import cairn.graph.Terminals;
import cairn.graph.VertexPath;
import cairn.map.Child;
import cairn.map.Hierarchy;
import cairn.map.MapReader;
import cairn.map.Totals;
import java.io.IOException;
import java.util.stream.IntStream;

/**
 * The query of a contraction hierarchy, part by part. Some shortest path climbs from each end to
 * its highest vertex. Both ends reach that vertex in the one cell or part that contracts it, and
 * neither needs any part but those around itself. Reusable, by one thread.
 */
final class HierarchySearch {

  private final Ascent forward;
  private final Ascent reverse;
  private final AscentPaths paths;
  private long best;
  private int forwardMeeting;
  private int reverseMeeting;

  HierarchySearch(MapReader map, Hierarchy hierarchy) {

    forward = new Ascent(map, hierarchy, true);
    reverse = new Ascent(map, hierarchy, false);
    paths = new AscentPaths(hierarchy, forward, reverse);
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
      meet(frame, reverse.frameOf(forward.child(frame)));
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
      visit(forward.frameOf(Child.ofPart(part)), reverse.frameOf(Child.ofPart(part)));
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
    return source ? forward.terminal(forwardMeeting) : reverse.terminal(reverseMeeting);
  }

  VertexPath path() throws IOException {
    return paths.path(forwardMeeting, reverseMeeting);
  }

  /** Adds the path's time and distance, from the pages that the search has read. */
  void measure(Totals sum) throws IOException {
    paths.measure(forwardMeeting, reverseMeeting, sum);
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
}
