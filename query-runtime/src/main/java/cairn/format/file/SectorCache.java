package cairn.format.file;

import cairn.storage.Storage;
import java.io.IOException;
import java.util.Arrays;

/**
 * The first and last sectors of recent reads. Pages are packed end to end, so those sectors hold
 * parts of the neighbouring pages, which are often wanted next.
 */
final class SectorCache {
  private static final int MAX_SLOTS = 256;
  private static final int SHARE_OF_BUDGET = 16;
  private static final int SLOT_BYTES = Sector.BYTES + Long.BYTES;

  private final Storage storage;
  private final long[] sectorInSlot;
  private final byte[] slots;

  SectorCache(Storage storage, long budget) {
    this.storage = storage;
    int count = (int) Math.min(MAX_SLOTS, budget / SHARE_OF_BUDGET / SLOT_BYTES);
    sectorInSlot = new long[count];
    slots = new byte[count * Sector.BYTES];
    Arrays.fill(sectorInSlot, -1);
  }

  int bytes() {
    return sectorInSlot.length * SLOT_BYTES;
  }

  /** Copies sectors to the start of the buffer, and returns the bytes asked of the storage. */
  int read(long first, int count, byte[] buffer) throws IOException {
    int from = recall(first, buffer, 0) ? 1 : 0;
    int to = count > 1 && recall(first + count - 1, buffer, count - 1) ? count - 1 : count;
    if (from >= to) {
      return 0;
    }
    int length = (to - from) * Sector.BYTES;
    storage.read((first + from) * Sector.BYTES, buffer, from * Sector.BYTES, length);
    remember(first, buffer, 0);
    remember(first + count - 1, buffer, count - 1);
    return length;
  }

  synchronized void clear() {
    Arrays.fill(sectorInSlot, -1);
  }

  private synchronized boolean recall(long sector, byte[] buffer, int index) {
    if (slots.length == 0 || sectorInSlot[slot(sector)] != sector) {
      return false;
    }
    System.arraycopy(
        slots, slot(sector) * Sector.BYTES, buffer, index * Sector.BYTES, Sector.BYTES);
    return true;
  }

  private synchronized void remember(long sector, byte[] buffer, int index) {
    if (slots.length > 0) {
      int slot = slot(sector);
      sectorInSlot[slot] = sector;
      System.arraycopy(buffer, index * Sector.BYTES, slots, slot * Sector.BYTES, Sector.BYTES);
    }
  }

  private int slot(long sector) {
    return (int) (sector % sectorInSlot.length);
  }
}
