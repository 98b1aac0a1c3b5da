package cairn.format.file;

import cairn.storage.MapException;

/** The unit in which flash is read, and so the unit of every read of a map. */
public final class Sector {
  public static final int BYTES = 512;

  private Sector() {}

  /** Returns the number of sectors that hold so many bytes. */
  public static long count(long bytes) {
    return (bytes + BYTES - 1) / BYTES;
  }

  /** Reports damage to whatever starts at the given byte. */
  public static MapException damaged(long position, String what) {
    long sector = position / BYTES;
    return new MapException(
        MapException.Kind.DAMAGED, sector, "damaged at sector " + sector + ": " + what);
  }
}
