package cairn.server;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The threads that search. Large requests have their own, as few as the heap has room for, so they
 * neither fill it together nor keep plain routes waiting.
 */
final class SearchPools {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /**
   * Searches are bound by the processor, so more threads would only take memory, and starve the JIT
   * compiler.
   */
  private static final int THREADS = Math.max(4, 2 * Runtime.getRuntime().availableProcessors());

  private static final long HEAP_PER_LARGE_REQUEST = 256 << 20;
  private static final int LARGE_THREADS =
      (int) Math.max(1, Math.min(THREADS, HEAP / HEAP_PER_LARGE_REQUEST));

  /** About fifty coordinates, or up to five hundred in a polyline. */
  private static final int LARGE_PATH = 1000;

  /** With this many bytes of heap for each, a pool's mutable nodes take under half of it. */
  private static final int HEAP_PER_NODE = 200;

  static final int MOST_NODES = (int) Math.min(HEAP / HEAP_PER_NODE / THREADS, 2_000_000);

  private static final int MOST_WAITING = 1024;

  private final ExecutorService plain = pool(THREADS);
  private final ExecutorService large = pool(LARGE_THREADS);

  static boolean looksLarge(String path) {
    return path.length() > LARGE_PATH;
  }

  /** Returns false if too many requests wait already. */
  boolean offer(boolean isLarge, Runnable work) {
    try {
      (isLarge ? large : plain).execute(work);
      return true;
    } catch (RejectedExecutionException e) {
      return false;
    }
  }

  void shutdown() {
    plain.shutdown();
    large.shutdown();
  }

  private static ExecutorService pool(int threads) {
    return new ThreadPoolExecutor(
        threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_WAITING));
  }
}
