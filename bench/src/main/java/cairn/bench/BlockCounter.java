package cairn.bench;

import cairn.CairnMap;
import cairn.RouteOptions;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * A file that counts the distinct blocks of 4 KB that are read, which is what flash charges for.
 */
final class BlockCounter implements Storage {
  private static final int BLOCK = 4096;

  private final Storage file;
  private final Set<Long> blocks = new HashSet<>();

  private BlockCounter(Storage file) {
    this.file = file;
  }

  /** Returns the blocks that each trip reads, from empty caches. */
  static Sample coldBlocks(Path file, List<Trip> trips, RouteOptions options) throws IOException {
    BlockCounter counter = new BlockCounter(Storage.of(file));
    try (CairnMap map = CairnMap.open(counter, 64 << 20)) {
      return Sample.of(
          trips,
          trip -> {
            map.clearCache();
            counter.blocks.clear();
            trip.ask(map, options);
            return counter.blocks.size();
          });
    }
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public void read(long position, byte[] into, int offset, int length) throws IOException {
    LongStream.rangeClosed(position / BLOCK, (position + length - 1) / BLOCK).forEach(blocks::add);
    file.read(position, into, offset, length);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
