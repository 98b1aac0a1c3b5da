package cairn.pipeline.kept;

import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Blocks by key. Of the files that have a key, the last holds.
 *
 * @param files from the oldest
 */
public record Shelf(List<BlockFile> files) implements Serializable {
  public static final Shelf EMPTY = new Shelf(List.of());

  private static final long SMALL_BYTES = 8 << 20;
  private static final int MOST_SMALL_FILES = 12;

  /** The blocks of one file that still hold. */
  private record Live(BlockFile file, int[] places, long bytes) implements Serializable {
    double share() {
      return (double) bytes / file.bytes();
    }
  }

  /** Writes some blocks of a new shelf, in a task. */
  public static List<BlockFile> write(Store store, Map<Integer, byte[]> blocks) throws IOException {
    try (BlockFile.Writer out = new BlockFile.Writer(store)) {
      for (Map.Entry<Integer, byte[]> block : blocks.entrySet()) {
        out.add(block.getKey(), block.getValue());
      }
      return out.finish();
    }
  }

  Shelf with(List<BlockFile> newer) {
    return new Shelf(Stream.concat(files.stream(), newer.stream()).toList());
  }

  byte @Nullable [] get(OpenFiles open, long key) {
    for (int i = files.size() - 1; i >= 0; i--) {
      if (files.get(i).spans(key)) {
        BlockFile.Reader reader = open.of(files.get(i));
        int place = reader.floor(key);
        if (reader.key(place) == key) {
          return reader.block(place);
        }
      }
    }
    return null;
  }

  /** Returns the keys, from zero up, whose blocks have any bytes. */
  BitSet filled(OpenFiles open) {
    BitSet filled = new BitSet();
    for (BlockFile file : files) {
      BlockFile.Reader reader = open.of(file);
      for (int place = reader.floor(-1) + 1; place < file.count(); place++) {
        filled.set((int) reader.key(place), reader.length(place) > 0);
      }
    }
    return filled;
  }

  /**
   * Returns the same blocks in less room. Files that are mostly out of date are written again, up
   * to so many bytes; and small ones are joined once there are many.
   */
  Shelf compacted(JavaSparkContext spark, Store store, long mostBytes) throws IOException {
    List<Live> all = live(store);
    List<List<Live>> groups = new ArrayList<>();
    List<Live> small = all.stream().filter(one -> one.file.bytes() < SMALL_BYTES).toList();
    if (small.size() > MOST_SMALL_FILES) {
      groups.add(small);
    }
    long budget = mostBytes;
    for (Live one : all.stream().sorted(Comparator.comparingDouble(Live::share)).toList()) {
      if (one.file.bytes() >= SMALL_BYTES && one.share() < 0.5 && budget > 0) {
        groups.add(List.of(one));
        budget -= one.bytes;
      }
    }
    List<BlockFile> kept = new ArrayList<>(all.stream().map(Live::file).toList());
    groups.forEach(group -> group.forEach(one -> kept.remove(one.file)));
    return new Shelf(kept)
        .with(
            groups.isEmpty()
                ? List.of()
                : Results.collect(
                    Rdds.of(spark, groups).flatMap(group -> copy(store, group).iterator())));
  }

  /** Leaves out the files of which nothing holds. */
  private List<Live> live(Store store) throws IOException {
    LongSet seen = new LongOpenHashSet();
    List<Live> all = new ArrayList<>();
    for (int i = files.size() - 1; i >= 0; i--) {
      try (BlockFile.Reader reader = new BlockFile.Reader(store, files.get(i))) {
        int[] places =
            IntStream.range(0, files.get(i).count())
                .filter(place -> seen.add(reader.key(place)))
                .toArray();
        if (places.length > 0) {
          all.add(
              0,
              new Live(
                  files.get(i), places, Arrays.stream(places).mapToLong(reader::length).sum()));
        }
      }
    }
    return all;
  }

  private static List<BlockFile> copy(Store store, List<Live> group) throws IOException {
    try (OpenFiles open = new OpenFiles(store);
        BlockFile.Writer out = new BlockFile.Writer(store)) {
      for (Live one : group) {
        BlockFile.Reader reader = open.of(one.file);
        for (int place : one.places) {
          out.add(reader.key(place), reader.block(place));
        }
      }
      return out.finish();
    }
  }
}
