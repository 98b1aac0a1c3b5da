package cairn.query.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuadHeapTest {
  @Test
  void yieldsTheLeastKeyThroughDecreasesAndRestarts() {
    Random random = new Random(4);
    QuadHeap heap = new QuadHeap();
    Map<Integer, Long> keys = new HashMap<>();
    for (int node = 0; node < 3000; node++) {
      keys.put(node, random.nextLong(-50, 500));
      heap.insert(node, keys.get(node));
      int lowered = random.nextInt(node + 1);
      assertThat(heap.contains(lowered)).isEqualTo(keys.containsKey(lowered));
      if (keys.computeIfPresent(lowered, (n, key) -> key - 9) != null) {
        heap.decrease(lowered, 9);
      }
      if (node % 500 == 0) {
        keys.replaceAll((n, key) -> random.nextLong(500));
        IntStream.range(0, heap.size()).forEach(at -> heap.setKeyAt(at, keys.get(heap.nodeAt(at))));
        heap.reorder();
      }
      if (random.nextBoolean()) {
        long least = Collections.min(keys.values());
        assertThat(heap.minKey()).isEqualTo(least);
        assertThat(keys.remove(heap.removeMin())).isEqualTo(least);
      }
    }
  }
}
