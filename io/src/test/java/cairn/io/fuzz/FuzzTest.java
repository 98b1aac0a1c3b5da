package cairn.io.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.io.GoldenFiles;
import java.io.IOException;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A short seeded run of the map targets that bench/fuzz gives to Jazzer. */
class FuzzTest {
  private final Random random = new Random(1);

  @Test
  void pagesThatContradictEachOtherGiveTypedErrors() throws IOException {
    Set<Boolean> verdicts = new HashSet<>();
    for (int round = 0; round < 1000; round++) {
      byte[] edits = new byte[19];
      random.nextBytes(edits);
      verdicts.add(MapFuzz.exercise(ColumnFuzz.map(edits)));
    }
    assertThat(verdicts).containsExactlyInAnyOrder(true, false);
  }

  @Test
  void damageUnderValidChecksumsGivesTypedErrors() throws IOException {
    Set<Boolean> verdicts = new HashSet<>();
    for (int round = 0; round < 1000; round++) {
      byte[] map = GoldenFiles.bytes(round % 2 == 0 ? "v1/town.cairn" : "v2/town.cairn");
      map[random.nextInt(map.length)] ^= (byte) (1 << random.nextInt(8));
      verdicts.add(MapFuzz.exercise(MapFuzz.sealed(map)));
    }
    assertThat(verdicts).containsExactlyInAnyOrder(true, false);
  }
}
