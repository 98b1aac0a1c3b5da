package cairn.format.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import cairn.format.pages.PageKind;
import cairn.storage.MapException;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HeaderTest {
  @Test
  void tellsALaterVersionFromDamageAndFromAnotherKindOfFile() {
    assertThat(fault(header(Header.VERSION + 1).toBytes())).isEqualTo(MapException.Kind.TOO_NEW);
    assertThat(fault("p sp 3 2\n".getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(MapException.Kind.NOT_A_MAP);
    for (int at : new int[] {0, 8, 700}) {
      byte[] flipped = header(Header.VERSION).toBytes();
      flipped[at] ^= 2;
      assertThat(fault(flipped)).isEqualTo(MapException.Kind.DAMAGED);
    }
  }

  @Test
  void eachVersionSaysWhichSectionsItNeeds() throws IOException {
    Set<PageKind> known = Set.of(PageKind.SUMMARY, PageKind.BOXES);
    Section summary = new Section("summary", true, 0, 1, 0, 0);
    assertThatCode(
            () ->
                PageKind.check(header(1, summary, new Section("tolls", false, 0, 1, 0, 0)), known))
        .doesNotThrowAnyException();
    assertThatThrownBy(
            () -> PageKind.check(header(1, summary, new Section("ids", true, 0, 1, 0, 0)), known))
        .hasMessageContaining("made by a later Cairn");
    assertThatThrownBy(() -> PageKind.check(header(1), known))
        .hasMessageContaining("'summary' is missing");
  }

  private static Header header(int version, Section... sections) {
    return new Header(version, new byte[16], Header.BYTES, 0, 8, List.of(sections));
  }

  private static MapException.Kind fault(byte[] file) {
    return catchThrowableOfType(
            MapException.class, () -> Header.read(Storage.of(ByteBuffer.wrap(file))))
        .kind();
  }
}
