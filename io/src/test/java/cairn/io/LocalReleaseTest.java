package cairn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalReleaseTest {
  @Test
  void aFolderStandsForItsLatestMapAndAFileForItself() throws IOException {
    Path releases =
        Path.of(
            System.getProperty("cairn.root"),
            "query-runtime/src/test/resources/golden/v2/releases");
    Path map = releases.resolve("20261220T095335168Z-10a0/map.cairn");
    assertThat(LocalRelease.mapAt(releases)).isEqualTo(map);
    assertThat(LocalRelease.mapAt(map)).isEqualTo(map);
  }

  @ParameterizedTest
  @CsvSource({
    "'', name the map.cairn in it",
    "., names a release",
    "a/.., names a release",
    "monday, has no map.cairn"
  })
  void aPointerThatNamesNoReleaseIsRefused(String latest, String message, @TempDir Path folder)
      throws IOException {
    Files.createFile(folder.resolve("map.cairn"));
    Files.writeString(folder.resolve("latest"), latest);
    assertThatIOException()
        .isThrownBy(() -> LocalRelease.mapAt(folder))
        .withMessageContaining(message);
  }
}
