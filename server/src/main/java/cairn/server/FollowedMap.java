package cairn.server;

import cairn.MapInfo;
import cairn.MapUpdater;
import cairn.io.LocalRelease;
import cairn.map.Summary;
import cairn.storage.MapException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A map file, or the latest map of a release folder, as it is replaced from night to night. */
final class FollowedMap implements Closeable {
  /** Tells one content of a path from the next. */
  private record Stamp(Path file, @Nullable Object inode, long size, FileTime modified) {}

  private final Path source;
  private final long cacheBytes;
  private final MapUpdater trust;
  private MapVersion current;

  /** What was last looked at, whether or not it could be used. */
  private Stamp seen;

  private volatile String fault = "";

  FollowedMap(Path source, long cacheBytes, MapUpdater trust) throws IOException {
    this.trust = trust;
    this.source = source;
    this.cacheBytes = cacheBytes;
    seen = stamp(source);
    current = open(seen.file);
  }

  /** Returns the map of the moment, which stays open until the caller closes it. */
  synchronized MapVersion lease() {
    return current.retain();
  }

  synchronized MapInfo info() {
    return current.map().info();
  }

  /** Returns why the newest map is not the one in use, or an empty text. */
  String fault() {
    return fault;
  }

  /**
   * Takes up a new map once all of it has been checked. Until then, and if it is bad, the old one
   * answers.
   */
  void refresh(Consumer<String> log) {
    try {
      Stamp now = stamp(source);
      if (!now.equals(seen)) {
        seen = now;
        replace(open(now.file));
        fault = "";
        log.accept(source + ": now serving build " + info().buildId());
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      String why =
          e instanceof NoSuchFileException ? "no such file" : String.valueOf(e.getMessage());
      if (!why.equals(fault)) {
        log.accept(source + ": " + why + "; still serving build " + info().buildId());
      }
      fault = why;
      // What is gone may come back as it was, and a signature may follow its map.
      boolean lasting =
          e instanceof MapException bad
              ? bad.kind() != MapException.Kind.UNTRUSTED
              : e instanceof RuntimeException;
      seen = lasting ? seen : new Stamp(source, null, -1, FileTime.fromMillis(0));
    }
  }

  @Override
  public synchronized void close() throws IOException {
    current.close();
  }

  private MapVersion open(Path file) throws IOException {
    trust.authenticate(file);
    return new MapVersion(file, String.valueOf(source.getFileName()), cacheBytes);
  }

  private void replace(MapVersion next) throws IOException {
    MapVersion unused = next;
    try {
      if (!next.map().info().hasCoordinates()) {
        throw new IllegalArgumentException("it has no coordinates");
      }
      String mode = info().properties().get(Summary.MODE);
      if (mode != null
          && !mode.equals(next.map().info().properties().getOrDefault(Summary.MODE, mode))) {
        throw new IllegalArgumentException("it is not a map for " + mode);
      }
      next.map().verify();
      synchronized (this) {
        unused = current;
        current = next;
      }
    } finally {
      unused.close();
    }
  }

  private static Stamp stamp(Path source) throws IOException {
    Path file = LocalRelease.mapAt(source);
    BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
    return new Stamp(file, facts.fileKey(), facts.size(), facts.lastModifiedTime());
  }
}
