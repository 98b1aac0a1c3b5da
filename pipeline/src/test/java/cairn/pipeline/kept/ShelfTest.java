package cairn.pipeline.kept;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.TestBuilds;
import cairn.pipeline.files.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShelfTest {
  @TempDir Path folder;

  @Test
  void compactingKeepsEachKeysLastBlockInFewerBytes() throws IOException {
    JavaSparkContext spark = TestBuilds.spark();
    Store store = Store.at(spark, Location.of(folder.toString(), spark.hadoopConfiguration()));
    Random random = new Random(1);
    Map<Integer, byte[]> last = new HashMap<>();
    Shelf shelf = Shelf.EMPTY;
    for (int night = 0; night < 20; night++) {
      Map<Integer, byte[]> blocks = new HashMap<>();
      for (int key :
          night == 0 ? IntStream.range(-1, 100).toArray() : random.ints(12, -1, 100).toArray()) {
        blocks.put(key, new byte[night == 0 ? 100_000 : 1000 * random.nextInt(3)]);
        random.nextBytes(blocks.get(key));
      }
      last.putAll(blocks);
      shelf = shelf.with(Shelf.write(store, blocks));
    }

    Shelf compact = shelf.compacted(spark, store, 1);

    assertThat(compact.files()).hasSize(2);
    assertThat(compact.files().stream().mapToLong(BlockFile::bytes).sum())
        .isLessThan(last.values().stream().mapToLong(block -> block.length + 30).sum());
    try (OpenFiles open = new OpenFiles(store)) {
      last.forEach((key, block) -> assertThat(compact.get(open, key)).isEqualTo(block));
      assertThat(compact.get(open, 100)).isNull();
      assertThat(compact.filled(open).stream())
          .containsExactlyElementsOf(
              IntStream.range(0, 100).filter(key -> last.get(key).length > 0).boxed().toList());
    }
  }
}
