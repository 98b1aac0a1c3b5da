package cairn.trip;

import cairn.format.PageKind;
import cairn.format.Passage;
import cairn.format.Road;
import cairn.graph.Vertex;
import cairn.pages.MapReader;
import cairn.search.AltSearch;
import cairn.search.Strategy;
import cairn.search.Terminals;
import cairn.search.VertexPath;
import cairn.traffic.Disruption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches between two ends, and reads the result as pieces of road. Reusable, by one thread. */
public final class Trip {
  private final MapReader map;
  private final AltSearch search;
  private final Terminals sources = new Terminals();
  private final Terminals targets = new Terminals();
  private final List<Piece> pieces = new ArrayList<>();
  private final VertexPath noPath = new VertexPath();
  private VertexPath path = noPath;
  private long cost;

  public Trip(MapReader map, AltSearch search) {
    this.map = map;
    this.search = search;
  }

  public AltSearch.Outcome between(int source, int target, Strategy strategy) throws IOException {
    pieces.clear();
    AltSearch.Outcome outcome =
        search.run(sources.clear().add(source, 0), targets.clear().add(target, 0), strategy);
    if (outcome == AltSearch.Outcome.FOUND) {
      readPath(strategy.disruption());
      cost = search.cost() - penalties();
    }
    return outcome;
  }

  public AltSearch.Outcome between(End from, End to, Strategy strategy) throws IOException {
    pieces.clear();
    List<Approach> leaving = from.approaches(map, strategy.disruption(), true);
    List<Approach> arriving = to.approaches(map, strategy.disruption(), false);
    Piece direct = direct(leaving, to);
    AltSearch.Outcome outcome =
        search.run(terminals(sources, leaving), terminals(targets, arriving), strategy);
    boolean found = outcome == AltSearch.Outcome.FOUND;
    if (direct != null
        && (found ? direct.cost() <= search.cost() : outcome == AltSearch.Outcome.NO_ROUTE)) {
      path = noPath;
      pieces.add(direct);
      cost = direct.cost();
      return AltSearch.Outcome.FOUND;
    }
    if (found) {
      readPath(strategy.disruption());
      Approach first = shortest(leaving, path.get(0));
      Approach last = shortest(arriving, path.get(path.size() - 1));
      cost = search.cost() - penalties() - first.penalty() - last.penalty();
      if (first.piece() != null) {
        pieces.add(0, first.piece());
      }
      if (last.piece() != null) {
        pieces.add(last.piece());
      }
    }
    return outcome;
  }

  /** Lets go of the last route's roads and closures, which no budget covers. */
  public void forget() {
    pieces.clear();
    search.forget();
  }

  /** Returns the cost of the route that was found, without penalties. */
  public long cost() {
    return cost;
  }

  public VertexPath path() {
    return path;
  }

  /** Returns the route as roads; nothing in a map without them. */
  public List<Piece> pieces() {
    return pieces;
  }

  private static Terminals terminals(Terminals into, List<Approach> approaches) {
    into.clear();
    approaches.forEach(approach -> into.add(approach.vertex(), approach.length()));
    return into;
  }

  private static Approach shortest(List<Approach> approaches, int vertex) {
    return approaches.stream()
        .filter(approach -> approach.vertex() == vertex)
        .min(Comparator.comparingLong(Approach::length))
        .orElseThrow(IllegalStateException::new);
  }

  /** Returns the best way that stays on one road, where the target lies ahead on it. */
  private static @Nullable Piece direct(List<Approach> leaving, End to) {
    Piece best = null;
    for (Approach approach : leaving) {
      Piece out = approach.piece();
      for (End.Anchor anchor : to.anchors()) {
        if (out != null && out.isOn(anchor.road()) && out.passes(anchor.position())) {
          Piece piece = new Piece(out.road(), out.passage(), out.from(), anchor.position());
          best = best == null || piece.cost() < best.cost() ? piece : best;
        }
      }
    }
    return best;
  }

  private void readPath(Disruption disruption) throws IOException {
    path = search.path();
    if (map.pageCount(PageKind.ROADS) > 0) {
      for (int i = 1; i < path.size(); i++) {
        pieces.add(roadBetween(path.get(i - 1), path.get(i), disruption));
      }
    }
  }

  private long penalties() {
    long sum = 0;
    for (int i = 0; i < pieces.size(); i++) {
      sum += pieces.get(i).passage().penalty();
    }
    return sum;
  }

  private Piece roadBetween(int tail, int head, Disruption disruption) throws IOException {
    Piece best = null;
    for (Road road : map.roads(Vertex.cell(tail))) {
      for (int i = 0; i < road.passages().size(); i++) {
        Passage stored = road.passages().get(i);
        Passage passage =
            stored.tail() == tail && stored.head() == head
                ? disruption.passage(map, road, stored)
                : null;
        if (passage != null && (best == null || passage.length() < best.passage().length())) {
          best = Piece.whole(road, passage);
        }
      }
    }
    if (best == null) {
      throw map.damaged(PageKind.ROADS, Vertex.cell(tail), "an arc has no road");
    }
    return best;
  }
}
