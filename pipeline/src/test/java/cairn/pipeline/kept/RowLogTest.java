package cairn.pipeline.kept;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.TestBuilds;
import cairn.pipeline.files.Location;
import cairn.pipeline.model.Varints;
import cairn.pipeline.spark.Rdds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowLogTest {
  @TempDir Path folder;

  @Test
  void everyKeyKeepsItsRowsInOrderWhileTheFilesStayFew() throws IOException {
    JavaSparkContext spark = TestBuilds.spark();
    Store store = Store.at(spark, Location.of(folder.toString(), spark.hadoopConfiguration()));
    RowLog log = RowLog.sizedFor(100 << 20);
    Map<Long, List<Long>> expected = new HashMap<>();
    Random random = new Random(1);
    for (int night = 0; night < 10; night++) {
      long[] keys =
          random
              .longs(night == 0 ? 40_000 : 300, -2000, 2000)
              .map(key -> key == 0 ? Long.MIN_VALUE : key * 1001)
              .toArray();
      long value = night;
      LongStream.of(keys)
          .forEach(key -> expected.computeIfAbsent(key, absent -> new ArrayList<>()).add(value));
      log =
          log.plus(
              store,
              Rdds.of(spark, List.of(keys)),
              (own, rows) -> {
                Varints.Writer row = new Varints.Writer();
                for (long key : own) {
                  row.put(value);
                  rows.add(key, row);
                }
              });
    }

    assertThat(log.shards()).hasSize(3).allMatch(files -> files.size() >= 2 && files.size() <= 4);
    try (OpenFiles open = new OpenFiles(store)) {
      for (Map.Entry<Long, List<Long>> key : expected.entrySet()) {
        assertThat(log.rows(open, key.getKey()))
            .map(row -> new Varints(row, 0).next())
            .isEqualTo(key.getValue());
        assertThat(log.rows(open, key.getKey() + 1)).isEmpty();
      }
    }
  }
}
