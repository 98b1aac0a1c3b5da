package cairn.format.file;

import cairn.storage.MapException;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The first two sectors. Every format version keeps the magic number, the version and the checksum
 * where they are, so that any reader can tell a later map from a damaged one.
 *
 * @param version the format version
 * @param buildId sixteen bytes that tell this map from every other
 * @param contentBytes where the last page ends; zeros fill the rest of its sector
 * @param pageCount the number of pages in all sections
 * @param sizeBits the width of a page's size in the directory
 * @param sections the table of sections
 */
public record Header(
    int version,
    byte[] buildId,
    long contentBytes,
    int pageCount,
    int sizeBits,
    List<Section> sections) {
  public static final int VERSION = 2;
  public static final int BYTES = 2 * Sector.BYTES;
  public static final int BUILD_ID_BYTES = 16;

  private static final int MAX_SECTIONS = 30;
  private static final int MAX_SIZE_BITS = 28;
  private static final byte[] MAGIC = {(byte) 0x89, 'C', 'A', 'I', 'R', 'N', '\r', '\n'};

  public long fileBytes() {
    return Sector.count(contentBytes) * Sector.BYTES;
  }

  /** Returns what ties the checksum of whatever starts at a position to it, and to this map. */
  public int salt(long position) {
    int salt = (int) position;
    for (int i = 0; i < Checksum.BYTES; i++) {
      salt ^= (buildId[i] & 0xff) << (8 * i);
    }
    return salt;
  }

  /** Returns a page with the checksum that it has at a position in this map. */
  public byte[] sealed(byte[] page, long position) {
    byte[] sealed = Arrays.copyOf(page, page.length + Checksum.BYTES);
    Checksum.seal(sealed, 0, sealed.length, salt(position));
    return sealed;
  }

  public String buildIdText() {
    return hex(buildId);
  }

  public static String hex(byte[] bytes) {
    StringBuilder hex = new StringBuilder();
    for (byte b : bytes) {
      hex.append(Character.forDigit((b >> 4) & 15, 16)).append(Character.forDigit(b & 15, 16));
    }
    return hex.toString();
  }

  public byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    out.put(MAGIC).putInt(version).put(buildId).putLong(contentBytes).putInt(pageCount);
    out.putShort((short) sizeBits).putShort((short) sections.size());
    for (Section section : sections) {
      section.write(out);
    }
    Checksum.seal(out.array(), MAGIC.length, BYTES - MAGIC.length, 0);
    return out.array();
  }

  /** Reads and checks the header of a map. */
  public static Header read(Storage storage) throws IOException {
    Header header = parse(storage);
    long size = storage.size();
    if (size != header.fileBytes()) {
      throw Sector.damaged(
          Math.max(0, Math.min(size, header.fileBytes())),
          "expected " + header.fileBytes() + " bytes, found " + size);
    }
    return header;
  }

  /** Checks the start of a map or a patch, and returns it from its version on. */
  public static ByteBuffer readSealed(
      Storage storage, byte[] magic, int length, String kind, int knownVersion) throws IOException {
    long size = storage.size();
    byte[] bytes = new byte[length];
    storage.read(0, bytes, 0, (int) Math.min(size, length));
    boolean marked = Arrays.equals(magic, Arrays.copyOf(bytes, magic.length));
    boolean sealed = Checksum.holds(bytes, magic.length, length - magic.length, 0);
    if (!marked && !sealed) {
      throw new MapException(
          MapException.Kind.NOT_A_MAP,
          0,
          "not a Cairn " + kind + ": sector 0 does not start like one");
    }
    if (size < length) {
      throw Sector.damaged(size, "the " + kind + " ends inside its header");
    }
    if (!marked || !sealed) {
      throw Sector.damaged(0, "the " + kind + "'s header fails its checksum");
    }
    ByteBuffer in =
        ByteBuffer.wrap(bytes, magic.length, length - magic.length).order(ByteOrder.LITTLE_ENDIAN);
    int version = in.getInt(magic.length);
    if (version > knownVersion) {
      throw tooNew("it has format version " + version + ", and this reader knows " + knownVersion);
    }
    return in;
  }

  /** Reads a header, whatever follows it. */
  public static Header parse(Storage storage) throws IOException {
    ByteBuffer in = readSealed(storage, MAGIC, BYTES, "map", VERSION);
    int version = in.getInt();
    byte[] buildId = new byte[BUILD_ID_BYTES];
    in.get(buildId);
    long contentBytes = in.getLong();
    int pageCount = in.getInt();
    int sizeBits = in.getShort();
    int sectionCount = in.getShort();
    if (version < 1
        || pageCount < 0
        || pageCount > contentBytes / Checksum.BYTES
        || sizeBits < 1
        || sizeBits > MAX_SIZE_BITS
        || sectionCount > MAX_SECTIONS) {
      throw Sector.damaged(0, "the header holds an impossible number");
    }
    List<Section> sections = new ArrayList<>();
    for (int i = 0; i < sectionCount; i++) {
      Section section = Section.read(in);
      if (!section.fits(pageCount)) {
        throw Sector.damaged(0, "a section lies outside the file");
      }

      sections.add(section);
    }
    return new Header(version, buildId, contentBytes, pageCount, sizeBits, sections);
  }

  public static MapException tooNew(String why) {
    return new MapException(MapException.Kind.TOO_NEW, 0, "made by a later Cairn: " + why);
  }
}
