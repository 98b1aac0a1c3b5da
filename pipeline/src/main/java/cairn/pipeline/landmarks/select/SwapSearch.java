package cairn.pipeline.landmarks.select;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Chooses the candidates that serve a list of items best, where each item counts only the best
 * value that a chosen candidate has for it. A local search swaps one candidate at a time, drawn in
 * proportion to the profit, until no swap gains; the best of several starts wins.
 */
final class SwapSearch {
  /** A smaller profit, relative to the score, may be rounding error. */
  private static final double LEAST_PROFIT = 1e-7;

  /**
   * A local optimum.
   *
   * @param chosen rows of the table of values
   * @param score the sum over all items
   */
  record Solution(int[] chosen, double score) implements Serializable {}

  private final float[][] value;

  /** All candidates; the first {@link #count} are the chosen. */
  private final int[] order;

  private final int count;
  private final float[] best;
  private final float[] secondBest;
  private final int[] bestPlace;

  private SwapSearch(float[][] value, int count, Random random) {
    this.value = value;
    this.count = count;
    order = IntArrays.shuffle(IntStream.range(0, value.length).toArray(), random);
    best = new float[value[0].length];
    secondBest = new float[best.length];
    bestPlace = new int[best.length];
  }

  /**
   * Returns {@code count} of the candidates, from floor(log2(count) + 1) starts. No value may be
   * negative.
   */
  static int[] choose(List<Candidates.Scored> candidates, int count, long seed, Workers workers) {
    float[][] value = candidates.stream().map(Candidates.Scored::value).toArray(float[][]::new);
    int starts = Integer.SIZE - Integer.numberOfLeadingZeros(count);
    Solution best =
        Collections.max(
            workers.run(
                starts,
                (graph, start) -> climb(value, count, WeightedSampler.random(seed, -1 - start))),
            Comparator.comparingDouble(Solution::score));
    return Arrays.stream(best.chosen()).map(row -> candidates.get(row).node()).sorted().toArray();
  }

  static Solution climb(float[][] value, int count, Random random) {
    SwapSearch search = new SwapSearch(value, count, random);
    while (true) {
      double score = search.rank();
      double[] profit = search.profits();
      WeightedSampler swaps =
          new WeightedSampler(profit.length, i -> profit[i] > LEAST_PROFIT * score ? profit[i] : 0);
      if (swaps.isEmpty()) {
        return new Solution(Arrays.copyOf(search.order, count), score);
      }
      int swap = swaps.draw(random);
      IntArrays.swap(search.order, swap % count, count + swap / count);
    }
  }

  /** Finds each item's two best chosen candidates, and returns the score. */
  private double rank() {
    Arrays.fill(best, 0);
    Arrays.fill(secondBest, 0);
    for (int place = 0; place < count; place++) {
      float[] own = value[order[place]];
      for (int item = 0; item < own.length; item++) {
        if (own[item] > best[item]) {
          secondBest[item] = best[item];
          best[item] = own[item];
          bestPlace[item] = place;
        } else if (own[item] > secondBest[item]) {
          secondBest[item] = own[item];
        }
      }
    }
    double score = 0;
    for (float served : best) {
      score += served;
    }
    return score;
  }

  /**
   * Returns the profit of every swap, in one pass for each newcomer. An item gains if the newcomer
   * beats its best, whoever leaves. If its best leaves, it falls to the better of its second best
   * and the newcomer.
   */
  private double[] profits() {
    double[] loss = new double[count];
    for (int item = 0; item < best.length; item++) {
      loss[bestPlace[item]] += best[item] - secondBest[item];
    }
    double[] profit = new double[(order.length - count) * count];
    for (int newcomer = 0; newcomer < order.length - count; newcomer++) {
      float[] own = value[order[count + newcomer]];
      int row = newcomer * count;
      double gain = 0;
      for (int item = 0; item < own.length; item++) {
        if (own[item] > secondBest[item]) {
          float excess = Math.max(0, own[item] - best[item]);
          gain += excess;
          profit[row + bestPlace[item]] += own[item] - excess - secondBest[item];
        }
      }
      for (int place = 0; place < count; place++) {
        profit[row + place] += gain - loss[place];
      }
    }
    return profit;
  }
}
