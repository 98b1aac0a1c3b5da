package cairn.query.search;

import cairn.map.Child;
import cairn.map.Hierarchy;
import cairn.map.MetricReader;
import cairn.map.Totals;
import cairn.map.graph.Distance;
import cairn.map.graph.Terminals;
import cairn.map.graph.VertexPath;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The query of a contraction hierarchy, part by part. Some shortest path climbs from each end to
 * its highest vertex. Both ends reach that vertex in the one cell or part that contracts it, and
 * neither needs any part but those around itself. Reusable, by one thread.
 */
final class HierarchySearch implements PathSearch {
  private final Ascent forward;
  private final Ascent reverse;
  private final AscentPaths paths;
  private @Nullable VertexPath path;
  private int longestPath;
  private int mostNodes;
  private long best;
  private int forwardMeeting;
  private int reverseMeeting;

  HierarchySearch(MetricReader metric, Hierarchy hierarchy) {
    forward = new Ascent(metric, hierarchy, true);
    reverse = new Ascent(metric, hierarchy, false);
    paths = new AscentPaths(hierarchy, forward, reverse);
  }

  @Override
  public Outcome run(Terminals sources, Terminals targets, Strategy strategy) throws IOException {
    path = null;
    mostNodes = strategy.maxNodes();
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

  @Override
  public long length() {
    return best;
  }

  @Override
  public int scanned() {
    return forward.scanned() + reverse.scanned();
  }

  @Override
  public int mutableNodes() {
    return Math.min(mostNodes, nodes());
  }

  @Override
  public boolean isActive(int landmark) {
    return false;
  }

  private int nodes() {
    return forward.reached() + reverse.reached();
  }

  @Override
  public int room() {
    return (longestPath + forward.capacity() + reverse.capacity()) / ENTRIES_PER_NODE;
  }

  @Override
  public void forget() {
    forward.forget();
    reverse.forget();
  }

  @Override
  public int[] reached(boolean forwardSide) {
    Ascent side = forwardSide ? forward : reverse;
    return IntStream.range(0, side.firstEntry(side.frameCount()))
        .filter(entry -> side.distance(entry) < Distance.UNREACHABLE)
        .map(entry -> side.vertex(side.frameAt(entry), entry))
        .distinct()
        .toArray();
  }

  @Override
  public int terminal(boolean source) {
    return source ? forward.terminal(forwardMeeting) : reverse.terminal(reverseMeeting);
  }

  @Override
  public VertexPath path() throws IOException {
    if (path == null) {
      path = paths.path(forwardMeeting, reverseMeeting);
      longestPath = Math.max(longestPath, path.size());
    }
    return path;
  }

  @Override
  public boolean measure(Totals sum) throws IOException {
    paths.measure(forwardMeeting, reverseMeeting, sum);
    return true;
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
