package cairn.format.patch;

import cairn.format.file.Directory;
import cairn.format.file.Header;
import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.file.PageReader;
import cairn.format.file.Section;
import cairn.format.file.Sector;
import cairn.storage.MapException;
import cairn.storage.Storage;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Applies patches, a page at a time. A patch is the new header and an edit for each page. */
public final class Patches {
  private static final long CACHE_BYTES = 1 << 20;
  private static final byte[] NO_PAGE = {};

  private Patches() {}

  /** Writes the new map, and returns the digest that it must have. */
  public static byte[] apply(Storage oldMap, Storage patch, RandomAccessFile out)
      throws IOException {
    PatchHeader header = PatchHeader.read(patch);
    PageFile old = new PageFile(oldMap, CACHE_BYTES);
    PageLoader oldPages = new PageLoader(old);
    try (PatchInput in = new PatchInput(patch)) {
      Header now = header(in);
      if (!Arrays.equals(header.oldBuildId(), old.header().buildId())) {
        throw new MapException(
            MapException.Kind.WRONG_MAP,
            0,
            "the patch leads from build "
                + Header.hex(header.oldBuildId())
                + " to "
                + now.buildIdText()
                + ", but the map is build "
                + old.header().buildIdText()
                + (Arrays.equals(now.buildId(), old.header().buildId())
                    ? ": it has been applied already"
                    : ""));
      }
      int perSector = Directory.pagesPerSector(now.sizeBits());
      int sectors = Directory.sectorCount(now.pageCount(), now.sizeBits());
      out.write(now.toBytes());
      long position = Directory.position(sectors);
      for (int sector = 0; sector < sectors; sector++) {
        long start = position;
        int[] sizes = new int[Math.min(perSector, now.pageCount() - sector * perSector)];
        out.seek(start);
        for (int i = 0; i < sizes.length; i++) {
          byte[] before = counterpart(now, sector * perSector + i, old.header(), oldPages);
          byte[] page = now.sealed(PageEdit.apply(in, before, 1 << now.sizeBits()), position);
          out.write(page);
          sizes[i] = page.length;
          position += page.length;
          if (position > now.contentBytes()) {
            throw in.damaged("the pages outgrow the new map");
          }
        }
        out.seek(Directory.position(sector));
        out.write(Directory.write(now, sector, start, sizes));
      }
      in.expectEnd();
      out.setLength(Sector.count(position) * Sector.BYTES);
      return header.newDigest();
    }
  }

  /**
   * Checks all of a patch that can be checked without its map, and returns the new map's header.
   */
  public static Header newHeader(Storage patch) throws IOException {
    try (PatchInput in = new PatchInput(patch)) {
      Header now = header(in);
      in.skipRest();
      in.expectEnd();
      return now;
    }
  }

  private static Header header(PatchInput in) throws IOException {
    return Header.parse(Storage.of(ByteBuffer.wrap(in.bytes(Header.BYTES))));
  }

  /** Returns the page of a map that has the section and index of a page of the new map, if any. */
  public static byte[] counterpart(Header now, int page, Header map, PageLoader loader)
      throws IOException {
    for (Section section : now.sections()) {
      int index = section.indexOf(page);
      for (int i = 0; index >= 0 && i < map.sections().size(); i++) {
        Section own = map.sections().get(i);
        if (own.name().equals(section.name()) && index < own.pageCount()) {
          return loader.load(own, index, PageReader::bytes);
        }
      }
    }
    return NO_PAGE;
  }
}
