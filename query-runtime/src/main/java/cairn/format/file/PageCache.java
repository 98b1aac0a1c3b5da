package cairn.format.file;

import org.jspecify.annotations.Nullable;

/**
 * Decoded pages by number, within a budget of bytes. The newest page always stays, so a budget of
 * zero is a cache of one page.
 *
 * <p>It is a segmented LRU cache. A page starts on probation, and is protected once it is used
 * again. So the side streets at the ends of trips, which are seldom wanted twice, do not drive out
 * the main roads.
 *
 * <p>A hit takes no lock. Time advances in ticks, one for each sixteenth of the budget that is
 * taken in, and a page moves to the front only on its first use in a tick. So threads that work on
 * a warm cache write nothing that they share.
 */
public final class PageCache {
  private static final int ENTRY_BYTES = 48;
  private static final int TICKS_PER_BUDGET = 16;
  private static final int PROTECTED_PERCENT = 80;
  private static final int TYPICAL_PAGE_BYTES = 1024;

  private static final class Entry {
    final int page;
    final Object value;
    int bytes;
    int tick;
    boolean isProtected;
    @Nullable Entry nextInBucket;
    Entry older = this;
    Entry newer = this;

    Entry(int page, Object value) {
      this.page = page;
      this.value = value;
    }
  }

  /** Read without the lock. A race can only hide an entry, which costs a second decoding. */
  private final @Nullable Entry[] buckets;

  /**
   * Each closes a ring of entries: its {@code newer} is the oldest, its {@code older} the newest.
   */
  private final Entry probation = new Entry(-1, "");

  private final Entry protection = new Entry(-1, "");

  private final long budget;
  private long used;
  private long usedByProtected;
  private long takenThisTick;
  private int tick;

  PageCache(long budget, int pageCount) {
    long expected = Math.min(budget / TYPICAL_PAGE_BYTES, pageCount);
    buckets = new Entry[2 * Integer.highestOneBit((int) Math.min(expected | 1, 1 << 24))];
    this.budget = budget - 4L * buckets.length;
  }

  public @Nullable Object get(int page) {
    Entry entry = find(page);
    if (entry == null) {
      return null;
    }
    if (entry.tick != tick) {
      touch(entry);
    }
    return entry.value;
  }

  public synchronized void put(int page, Object value, int bytes) {
    if (find(page) == null) {
      Entry entry = new Entry(page, value);
      entry.nextInBucket = buckets[bucket(page)];
      buckets[bucket(page)] = entry;
      charge(entry, ENTRY_BYTES + bytes);
    }
  }

  /** Accounts for data that was derived from a page and hangs on it, if it is still here. */
  @SuppressWarnings("ReferenceEquality")
  public synchronized void grow(int page, Object value, int bytes) {
    Entry entry = find(page);
    if (entry != null && entry.value == value) {
      charge(entry, bytes);
    }
  }

  synchronized void clear() {
    while (used > 0) {
      evict(probation.newer != probation ? probation.newer : protection.newer);
    }
  }

  synchronized long usedBytes() {
    return used;
  }

  private @Nullable Entry find(int page) {
    Entry entry = buckets[bucket(page)];
    while (entry != null && entry.page != page) {
      entry = entry.nextInBucket;
    }
    return entry;
  }

  private int bucket(int page) {
    return page & (buckets.length - 1);
  }

  private synchronized void touch(Entry entry) {
    if (find(entry.page) == entry) {
      moveToFront(entry, true);
      while (usedByProtected > budget / 100 * PROTECTED_PERCENT && protection.newer != entry) {
        moveToFront(protection.newer, false);
      }
    }
  }

  private void charge(Entry entry, int bytes) {
    entry.bytes += bytes;
    used += bytes;
    usedByProtected += entry.isProtected ? bytes : 0;
    moveToFront(entry, entry.isProtected);
    while (used > budget && used > entry.bytes) {
      evict(
          probation.newer != probation && probation.newer != entry
              ? probation.newer
              : protection.newer);
    }
    takenThisTick += bytes;
    if (takenThisTick >= budget / TICKS_PER_BUDGET) {
      takenThisTick = 0;
      tick++;
    }
  }

  private void moveToFront(Entry entry, boolean protect) {
    unlink(entry);
    Entry ring = protect ? protection : probation;
    entry.isProtected = protect;
    usedByProtected += protect ? entry.bytes : 0;
    entry.older = ring.older;
    entry.newer = ring;
    ring.older.newer = entry;
    ring.older = entry;
    entry.tick = tick;
  }

  private void evict(Entry entry) {
    unlink(entry);
    used -= entry.bytes;
    Entry before = buckets[bucket(entry.page)];
    if (before == entry) {
      buckets[bucket(entry.page)] = entry.nextInBucket;
    }
    for (; before != null; before = before.nextInBucket) {
      if (before.nextInBucket == entry) {
        before.nextInBucket = entry.nextInBucket;
      }
    }
  }

  private void unlink(Entry entry) {
    usedByProtected -= entry.isProtected ? entry.bytes : 0;
    entry.older.newer = entry.newer;
    entry.newer.older = entry.older;
  }
}
