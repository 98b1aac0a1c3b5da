package cairn.pipeline.landmarks;

import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.map.graph.Distance;
import cairn.pipeline.graph.Tree;
import cairn.pipeline.overlay.TileOverlay;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * What one tile knows in the course of {@link PregelTrees}.
 *
 * @param part its part of the overlay graph
 * @param distance for each tree, the best so far at each of its nodes
 */
record TileState(TileOverlay part, long[][] distance) implements Serializable {
  /** Returns the tile with the trees of the roots that lie in it grown as far as its border. */
  static TileState start(TileOverlay part, Roots roots) {
    long[][] distance = new long[2 * roots.count()][part.vertices().length];
    LongArrayList offers = new LongArrayList();
    for (int tree = 0; tree < distance.length; tree++) {
      Arrays.fill(distance[tree], Distance.UNREACHABLE);
      for (int root : roots.ofTree(tree)) {
        int place = Arrays.binarySearch(part.vertices(), root);
        if (place >= 0) {
          offers.addElements(offers.size(), new long[] {tree, place, 0});
        }
      }
    }
    return new TileState(part, distance).accept(offers.toLongArray());
  }

  /** Takes rows of a tree, a place and a distance, and spreads them over the whole tile. */
  TileState accept(long[] offers) {
    long[][] next = distance.clone();
    BitSet changed = new BitSet();
    for (int i = 0; i < offers.length; i += 3) {
      int tree = (int) offers[i];
      next[tree] = changed.get(tree) ? next[tree] : next[tree].clone();
      next[tree][(int) offers[i + 1]] = Math.min(next[tree][(int) offers[i + 1]], offers[i + 2]);
      changed.set(tree);
    }
    if (changed.isEmpty()) {
      return this;
    }
    Adjacency[] inner = {inner(true), inner(false)};
    int[] all = IntStream.range(0, part.vertices().length).toArray();
    changed.stream()
        .forEach(tree -> next[tree] = Tree.fromSeeds(inner[tree % 2], all, next[tree]).distance());
    return new TileState(part, next);
  }

  /** Returns the rows by which this tile can better what a neighbour has. */
  long[] offersTo(TileState other) {
    LongArrayList offers = new LongArrayList();
    for (int back = 0; back <= 1; back++) {
      Adjacency arcs = part.graph().arcs(back == 0);
      for (int v = 0; v < arcs.vertexCount(); v++) {
        for (int arc = arcs.firstOut()[v]; arc < arcs.firstOut()[v + 1]; arc++) {
          int place = other.placeOf(arcs.head()[arc]);
          for (int tree = back; place >= 0 && tree < distance.length; tree += 2) {
            long there = distance[tree][v] + arcs.length()[arc];
            if (there < other.distance[tree][place]) {
              offers.addElements(offers.size(), new long[] {tree, place, there});
            }
          }
        }
      }
    }
    return offers.toLongArray();
  }

  private int placeOf(int vertex) {
    int[] own = part.vertices();
    return own.length == 0 || vertex < own[0] || vertex > own[own.length - 1]
        ? -1
        : Arrays.binarySearch(own, vertex);
  }

  private Adjacency inner(boolean forward) {
    Adjacency arcs = part.graph().arcs(forward);
    ArcList inner = new ArcList(arcs.arcCount());
    for (int v = 0; v < arcs.vertexCount(); v++) {
      for (int arc = arcs.firstOut()[v]; arc < arcs.firstOut()[v + 1]; arc++) {
        int place = placeOf(arcs.head()[arc]);
        if (place >= 0) {
          inner.add(v, place, arcs.length()[arc]);
        }
      }
    }
    return inner.byTail(arcs.vertexCount());
  }
}
