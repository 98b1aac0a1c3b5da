package cairn.pipeline.release;

import cairn.format.pages.PageKind;
import cairn.format.v2.ReaderV2;
import cairn.pipeline.emit.RevisedMap;
import cairn.pipeline.files.BadMapException;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.kept.Revision;
import cairn.pipeline.spark.Rdds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The {@link Gate} for a revised map. Last night's has passed it, so this one checks every
 * checksum, but decodes only the changed pages, and aims most of its routes at the changed cells.
 */
public final class NightGate {
  private static final int PAGES_PER_TASK = 1 << 17;

  /** How many of the random routes are checked. The rest are only measured, for the report. */
  private static final int CHECKED_ROUTES = 6;

  /** A search by arcs that needs more mutable nodes is given up. */
  private static final int MOST_NODES = 100_000;

  /** How many changed cells are crossed by a route, and how many relabelled ones are checked. */
  private static final int SAMPLED_CELLS = 100;

  private NightGate() {}

  /** Returns statistics of the random routes, or throws {@link BadMapException}. */
  public static Map<String, Double> check(
      Revision revision, StoredMap stored, RevisedMap revised, long arcCount) {
    Gate.requireArcs(stored, arcCount);
    BitSet changed = revised.changed();
    int[] crossed = evenly(revision.changed(PageKind.GRAPH));
    int[] relabelled = evenly(revision.changed(PageKind.LANDMARKS));
    int shares =
        Math.max(
            revised.header().pageCount() / PAGES_PER_TASK,
            Math.min(Gate.ROUTES, revision.spark().defaultParallelism()));
    return Gate.statistics(
        revision
            .run(
                Rdds.numbered(revision.spark(), shares),
                (task, share) ->
                    stored.read(
                        (file, map) -> {
                          ((ReaderV2) map).verify(share, shares, changed::get);
                          Sampler sampler = new Sampler(file, map, MOST_NODES, false);
                          for (int i = share; i < relabelled.length; i += shares) {
                            sampler.checkBorder(relabelled[i]);
                          }
                          for (int i = share; i < crossed.length; i += shares) {
                            if (task.hasLinks(crossed[i])) {
                              Gate.requireFollowing(
                                  IngestedArcs.include(
                                      task, sampler.takeAcross(crossed[i]).arcs()));
                            }
                          }
                          List<Sampler.Sample> samples = new ArrayList<>();
                          for (int route = share; route < Gate.ROUTES; route += shares) {
                            Sampler.Sample sample = sampler.take(route, route < CHECKED_ROUTES);
                            Gate.requireFollowing(IngestedArcs.include(task, sample.arcs()));
                            samples.add(sample);
                          }
                          return samples;
                        }))
            .stream()
            .flatMap(List::stream)
            .toList());
  }

  private static int[] evenly(BitSet cells) {
    int[] all = cells.stream().toArray();
    int count = Math.min(SAMPLED_CELLS, all.length);
    return IntStream.range(0, count).map(i -> all[(int) ((long) i * all.length / count)]).toArray();
  }
}
