package cairn.query.trip;

import cairn.format.MapFile;
import cairn.storage.Storage;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** One version of an open map. It closes when the last query on it has ended. */
public final class OpenMap {
  /** A question for one thread's router. */
  public interface Query<T> {
    T ask(Router router) throws IOException;
  }

  private final MapFile file;
  private final Deque<Router> idleRouters = new ArrayDeque<>();
  private int users = 1;

  private OpenMap(MapFile file) {
    this.file = file;
  }

  /** Opens a map for one user, or else closes the storage. */
  public static OpenMap open(Storage storage, long cacheBytes) throws IOException {
    try {
      if (cacheBytes < 0) {
        throw new IllegalArgumentException("the cache size is negative: " + cacheBytes);
      }
      return new OpenMap(new MapFile(storage, cacheBytes));
    } catch (IOException | RuntimeException e) {
      storage.close();
      throw e;
    }
  }

  public MapFile file() {
    return file;
  }

  public synchronized OpenMap retain() {
    users++;
    return this;
  }

  public synchronized void release() throws IOException {
    if (--users == 0) {
      idleRouters.clear();
      file.close();
    }
  }

  public <T> T answer(Query<T> query) throws IOException {
    Router router = takeRouter();
    T answer;
    try {
      answer = query.ask(router);
    } catch (IndexOutOfBoundsException e) {
      throw router
          .map()
          .inconsistent(e); // Checking every index against other pages would cost their reads.
    }
    // A router that threw is not trusted again, and one that grew gives its arrays back.
    if (router.isSmall()) {
      synchronized (this) {
        idleRouters.push(router);
      }
    }
    return answer;
  }

  public synchronized void clearCaches() {
    idleRouters.clear();
    file.pages().clearCaches();
  }

  private synchronized Router takeRouter() {
    return idleRouters.isEmpty() ? new Router(file.newReader()) : idleRouters.pop();
  }
}
