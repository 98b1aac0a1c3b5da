package cairn.pipeline.partition;

import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.pipeline.graph.Grouping;
import cairn.pipeline.graph.Merging;
import cairn.pipeline.graph.Subgraph;
import cairn.pipeline.model.Arcs;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Outbox;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One block of a partly contracted network. A cluster of vertices is named by the index of some
 * vertex, and lives in that index's block.
 *
 * @param start the block's first index
 * @param size the vertices in the cluster of each name; zero where no cluster has it
 * @param edges from this block's clusters to any, with the number of arcs as the length
 */
record CoarseBlock(int start, int[] size, Arcs edges) implements Serializable {
  static CoarseBlock ofVertices(Blocks blocks, int block, Arcs arcs) {
    int[] size = new int[blocks.length(block)];
    Arrays.fill(size, 1);
    int[] rows = arcs.rows().clone();
    for (int arc = 0; arc < arcs.count(); arc++) {
      rows[3 * arc + 2] = 1;
    }
    return new CoarseBlock(blocks.start(block), size, new Arcs(rows));
  }

  /** Adds up the rows that {@link #contract} sent to a block. */
  static CoarseBlock ofRows(Blocks blocks, int block, int[] rows) {
    int[] size = new int[blocks.length(block)];
    Arcs received = new Arcs(rows);
    ArcList byName = new ArcList(received.count());
    for (int i = 0; i < received.count(); i++) {
      if (received.tail(i) == received.head(i)) {
        size[blocks.place(received.tail(i))] += received.length(i);
      } else {
        byName.add(blocks.place(received.tail(i)), received.head(i), received.length(i));
      }
    }
    return new CoarseBlock(
        blocks.start(block), size, summed(blocks.start(block), byName.byTail(size.length)));
  }

  private static Arcs summed(int start, Adjacency edges) {
    IntArrayList rows = new IntArrayList();
    long[] packed = new long[edges.arcCount()];
    Arrays.setAll(packed, arc -> ((long) edges.head()[arc] << 32) | edges.length()[arc]);
    for (int v = 0; v < edges.vertexCount(); v++) {
      int first = edges.firstOut()[v];
      Arrays.sort(packed, first, edges.firstOut()[v + 1]);
      for (int arc = first; arc < edges.firstOut()[v + 1]; arc++) {
        if (arc > first && packed[arc] >> 32 == packed[arc - 1] >> 32) {
          rows.elements()[rows.size() - 1] += (int) packed[arc];
        } else {
          rows.add(start + v);
          rows.add((int) (packed[arc] >> 32));
          rows.add((int) packed[arc]);
        }
      }
    }
    return new Arcs(rows.toIntArray());
  }

  long clusterCount() {
    return Arrays.stream(size).filter(vertices -> vertices > 0).count();
  }

  /**
   * Gives each cluster a new name. Clusters merge within the block as far as they can, which is all
   * the way where close ids lie close together. One that is left alone may join a neighbour in
   * another block. Small whole components, which have no neighbours, share names with others of
   * their kind.
   *
   * @param meanSize the size that clusters should reach
   */
  int[] chooseNames(int round, int meanSize) {
    int[] name = new int[size.length];
    Arrays.fill(name, start);
    int[] places = IntStream.range(0, size.length).filter(place -> size[place] > 0).toArray();
    Grouping merged = mergeWithin(places, meanSize);
    int[] firstOf = new int[merged.count()];
    boolean[] alone = new boolean[size.length];
    Arrays.fill(firstOf, -1);
    for (int i = 0; i < places.length; i++) {
      int group = merged.groupOf()[i];
      firstOf[group] = firstOf[group] < 0 ? places[i] : firstOf[group];
      alone[firstOf[group]] = firstOf[group] == places[i];
      name[places[i]] = start + firstOf[group];
    }
    int[] heaviest = joinLeaders(round, alone, name);
    // In the first round edges point one way only, and a dead end would look like a component.
    for (int place = 0; place < size.length && round > 0; place++) {
      if (heaviest[place] == 0 && size[place] > 0 && size[place] < meanSize) {
        name[place] &= -1 << Math.min(2 * round, 30);
      }
    }
    return name;
  }

  private Grouping mergeWithin(int[] places, int meanSize) {
    int[] nodeAt = new int[size.length];
    IntStream.range(0, places.length).forEach(node -> nodeAt[places[node]] = node);
    long[] outside = new long[places.length];
    ArcList within = new ArcList(2 * edges.count());
    for (int i = 0; i < edges.count(); i++) {
      int tail = nodeAt[edges.tail(i) - start];
      int place = edges.head(i) - start;
      if (place >= 0 && place < size.length) {
        within.add(tail, nodeAt[place], edges.length(i));
        within.add(nodeAt[place], tail, edges.length(i));
      } else {
        outside[tail] += 2L * edges.length(i);
      }
    }
    int[] loads = Arrays.stream(places).map(place -> size[place]).toArray();
    Subgraph graph = Subgraph.of(loads, within.byTail(places.length), new int[0], new int[0]);
    return Merging.of(graph, outside, graph.totalLoad() / meanSize);
  }

  /**
   * Lets lone clusters join leaders, over edges that are more than half as heavy as their heaviest.
   * A hash says who leads, so no cluster has to ask another. Returns the weight of each one's
   * heaviest edge.
   */
  private int[] joinLeaders(int round, boolean[] alone, int[] name) {
    int[] heaviest = new int[size.length];
    for (int i = 0; i < edges.count(); i++) {
      int place = edges.tail(i) - start;
      heaviest[place] = Math.max(heaviest[place], edges.length(i));
    }
    int[] chosen = new int[size.length];
    for (int i = 0; i < edges.count(); i++) {
      int place = edges.tail(i) - start;
      if (alone[place]
          && edges.length(i) > Math.max(chosen[place], heaviest[place] / 2)
          && leads(edges.head(i), round)
          && !leads(edges.tail(i), round)) {
        chosen[place] = edges.length(i);
        name[place] = edges.head(i);
      }
    }
    return heaviest;
  }

  /** Sends sizes, as loops, and edges to the blocks of their new names. */
  Outbox contract(Blocks blocks, int[] name, Int2IntOpenHashMap nameOfHead, boolean mirror) {
    Outbox outbox = new Outbox(blocks.count());
    for (int place = 0; place < size.length; place++) {
      if (size[place] > 0) {
        outbox.add(blocks.of(name[place]), name[place], name[place], size[place]);
      }
    }
    for (int i = 0; i < edges.count(); i++) {
      int tail = name[edges.tail(i) - start];
      int head = nameOfHead.get(edges.head(i));
      if (tail != head) {
        outbox.add(blocks.of(tail), tail, head, edges.length(i));
        if (mirror) {
          outbox.add(blocks.of(head), head, tail, edges.length(i));
        }
      }
    }
    return outbox;
  }

  /** Returns the edges, and a loop for each cluster with its size as the length. */
  Arcs rows() {
    IntArrayList rows = new IntArrayList(edges.rows());
    for (int place = 0; place < size.length; place++) {
      if (size[place] > 0) {
        rows.addElements(rows.size(), new int[] {start + place, start + place, size[place]});
      }
    }
    return new Arcs(rows.toIntArray());
  }

  private static boolean leads(int name, int round) {
    return Math.floorMod(HashCommon.murmurHash3(((long) (round + 1) << 32) | name), 5) < 2;
  }
}
