package cairn.server;

import java.lang.ref.SoftReference;
import java.util.function.BooleanSupplier;

/**
 * Warns of a full heap while there is still room to refuse a request. An OutOfMemoryError may
 * strike any thread, such as the one that accepts connections; but before it does, Java clears
 * every soft reference. So some heap is held softly, and searches stop when it has been taken.
 */
final class HeapReserve {
  /** Small enough to need no special place in the heap. */
  private static final int BLOCK_BYTES = 64 << 10;

  private final int blocks =
      (int) (Math.min(Runtime.getRuntime().maxMemory() / 10, 32 << 20) / BLOCK_BYTES);
  private SoftReference<byte[][]> reserve = new SoftReference<>(null);

  /** Returns a test of whether the heap has run short since this call. */
  synchronized BooleanSupplier watch() {
    if (reserve.get() == null) {
      reserve = new SoftReference<>(new byte[blocks][BLOCK_BYTES]);
    }
    SoftReference<byte[][]> watched = reserve;
    return () -> watched.get() == null;
  }
}
