package cairn.io.patch;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.io.GoldenFiles;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapDiffTest {
  @ParameterizedTest
  @ValueSource(strings = {"v1/town", "v1/city", "v2/town", "v2/city"})
  void makesTheEditsThatReleasedVersionsMade(String name) throws IOException {
    byte[] old = GoldenFiles.bytes(name + ".cairn");
    byte[] released = GoldenFiles.bytes(name + ".patch");
    byte[] made = PatchBytes.between(old, PatchBytes.applied(old, released));
    assertThat(PatchBytes.stream(made)).isEqualTo(PatchBytes.stream(released));
  }
}
