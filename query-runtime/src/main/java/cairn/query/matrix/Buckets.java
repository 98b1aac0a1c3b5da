package cairn.query.matrix;

import cairn.map.Hierarchy;
import cairn.map.MapReader;
import cairn.map.Weighting;
import cairn.map.graph.Vertex;
import cairn.query.search.Outcome;
import cairn.query.search.Strategy;
import cairn.query.snap.VirtualArc;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One to many on the hierarchy, as in Knopp, Sanders, Schultes, Schulz and Wagner's <i>Computing
 * Many-to-Many Shortest Paths</i>. Each target leaves its distance in a bucket at each of its
 * {@link Hubs}, and a source scans the buckets at its own.
 */
public final class Buckets implements OneToMany {
  /** The targets that have one hub, with the label of each. */
  private static final class Bucket {
    final Labels labels = new Labels(0);
    int[] target = new int[0];
    int size;

    int add(int newTarget) {
      labels.reserve(size + 1);
      target = target.length > size ? target : Arrays.copyOf(target, labels.length.length);
      target[size] = newTarget;
      return size++;
    }
  }

  private final Weighting weighting;
  private final List<List<VirtualArc>> targets;
  private final Hubs source;

  /** For each part, the bucket of each rank. */
  private final Map<Integer, @Nullable Bucket[]> buckets = new HashMap<>();

  /** A route within one cell may pass no hub. */
  private final Map<Integer, List<Integer>> targetsByCell = new HashMap<>();

  private final Labels hub = new Labels(1);

  public Buckets(MapReader map, Hierarchy hierarchy, List<List<VirtualArc>> targets)
      throws IOException {
    this.targets = targets;
    weighting = map.summary().weighting();
    source = new Hubs(map, hierarchy, true);
    Hubs reverse = new Hubs(map, hierarchy, false);
    for (int i = 0; i < targets.size(); i++) {
      int target = i;
      targets
          .get(target)
          .forEach(last -> MatrixSearch.index(targetsByCell, Vertex.cell(last.vertex()), target));
      reverse.find(
          targets.get(target),
          (part, rank, entry) -> {
            Bucket bucket = bucket(part, rank);
            reverse.copy(entry, bucket.labels, bucket.add(target));
          });
    }
  }

  @Override
  public boolean seesRoads() {
    return false;
  }

  @Override
  public Outcome run(List<VirtualArc> leaving, Strategy strategy, Labels reached)
      throws IOException {
    reached.reset(targets.size());
    Arrays.fill(reached.concessions, (byte) 0);
    source.find(
        leaving,
        (part, rank, entry) -> {
          @Nullable Bucket[] own = buckets.get(part);
          Bucket bucket = own == null || rank >= own.length ? null : own[rank];
          if (bucket != null) {
            source.copy(entry, hub, 0);
            scan(bucket, reached);
          }
        });
    for (int frame = 0; frame < source.ascent.frameCount(); frame++) {
      for (int target :
          targetsByCell.getOrDefault(source.ascent.child(frame), Collections.emptyList())) {
        withinCell(frame, target, reached);
      }
    }
    source.ascent.forget();
    return Outcome.FOUND;
  }

  private void scan(Bucket bucket, Labels reached) {
    long toHub = hub.length[0];
    long[] fromHub = bucket.labels.length;
    long[] best = reached.length;
    for (int i = 0; i < bucket.size; i++) {
      int target = bucket.target[i];
      if (toHub + fromHub[i] < best[target]) {
        best[target] = toHub + fromHub[i];
        reached.centiseconds[target] = hub.centiseconds[0] + bucket.labels.centiseconds[i];
        reached.centimetres[target] = hub.centimetres[0] + bucket.labels.centimetres[i];
      }
    }
  }

  private void withinCell(int frame, int target, Labels reached) throws IOException {
    for (VirtualArc last : targets.get(target)) {
      int entry = source.ascent.firstEntry(frame) + Vertex.local(last.vertex());
      if (Vertex.cell(last.vertex()) == source.ascent.child(frame)
          && source.ascent.distance(entry) + last.length(weighting) < reached.length[target]) {
        source.copy(entry, reached, target);
        reached.length[target] += last.length(weighting);
        reached.add(target, last.slice(), weighting);
      }
    }
  }

  private Bucket bucket(int part, int rank) {
    @Nullable Bucket[] own = buckets.get(part);
    if (own == null || rank >= own.length) {
      own = own == null ? new Bucket[rank + 1] : Arrays.copyOf(own, rank + 1);
      buckets.put(part, own);
    }
    Bucket bucket = own[rank];
    if (bucket == null) {
      bucket = new Bucket();
      own[rank] = bucket;
    }
    return bucket;
  }
}
