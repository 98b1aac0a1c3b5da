package cairn.pipeline.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadixHeapTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 3, 5000, 1L << 44})
  void yieldsKeysInOrder(long longestStep) {
    Random random = new Random(longestStep);
    RadixHeap heap = new RadixHeap();
    PriorityQueue<Long> expected = new PriorityQueue<>();
    List<Long> keyOfNode = new ArrayList<>();
    for (int step = 0; step < 3000 || !expected.isEmpty(); step++) {
      if (expected.isEmpty() || (step < 3000 && random.nextInt(5) < 3)) {
        long key = heap.lastKey() + random.nextLong(longestStep);
        heap.add(keyOfNode.size(), key);
        keyOfNode.add(key);
        expected.add(key);
      } else {
        assertThat(keyOfNode.set(heap.removeMin(), -1L))
            .isEqualTo(expected.remove())
            .isEqualTo(heap.lastKey());
      }
      assertThat(heap.isEmpty()).isEqualTo(expected.isEmpty());
    }
  }
}
