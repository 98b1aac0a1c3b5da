package cairn.io.layout;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.format.file.Directory;
import cairn.format.file.Header;
import cairn.format.file.Sector;
import cairn.format.pages.PageKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MapLayoutTest {
  @Test
  void paddingKeepsEachPageInTheFewestBlocks() throws IOException {
    int[] sizes = new Random(1).ints(200, 0, 10_000).toArray();
    MapLayout layout = new MapLayout();
    layout.add(List.of(PageKind.PART_PADDING, PageKind.PARTS), sizes, MapLayout.BLOCK_BYTES);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MapWriter writer = layout.begin(out, Header.VERSION, new byte[Header.BUILD_ID_BYTES]);
    for (int size : sizes) {
      writer.page(new byte[size]);
    }
    Header header = writer.finish();
    byte[] file = out.toByteArray();
    int perSector = Directory.pagesPerSector(header.sizeBits());
    for (int part = 0; part < sizes.length; part++) {
      int page = header.sections().get(1).page(part);
      int sector = (int) Directory.position(page / perSector);
      long[] starts =
          Directory.read(
              header,
              page / perSector,
              Arrays.copyOfRange(file, sector, sector + 2 * Sector.BYTES));
      long start = starts[page % perSector];
      long end = starts[page % perSector + 1];
      assertThat(end - start).isEqualTo(sizes[part] + 4);
      assertThat((end - 1) / 4096 - start / 4096).isEqualTo((end - start - 1) / 4096);
    }
  }
}
