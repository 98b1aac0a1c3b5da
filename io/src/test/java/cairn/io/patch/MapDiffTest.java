package cairn.io.patch;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.io.GoldenFiles;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapDiffTest {
  @ParameterizedTest
  @ValueSource(strings = {"v1/town", "v1/city", "v2/town", "v2/city"})
  void reachesAReleasedMapWithNoLargerAPatchThanItsReleaseMade(String name) throws IOException {
    byte[] old = GoldenFiles.bytes(name + ".cairn");
    byte[] released = GoldenFiles.bytes(name + ".patch");
    byte[] now = PatchBytes.applied(old, released);
    byte[] made = PatchBytes.between(old, now);
    assertThat(PatchBytes.applied(old, made)).isEqualTo(now);
    assertThat(made.length).isLessThanOrEqualTo(released.length);
  }
}
