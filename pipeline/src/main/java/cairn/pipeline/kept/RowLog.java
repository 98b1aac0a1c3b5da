package cairn.pipeline.kept;

import cairn.pipeline.model.Varints;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Owners;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Rows by key, any number to a key, which are only ever added to. Keys are spread over shards. A
 * shard is a few sorted files, each several times as large as the next, as in a log-structured
 * merge tree. So adding rows costs about what they take, and finding a key's reads one block of
 * each file.
 *
 * @param shards the files of each, from the oldest
 */
public record RowLog(List<List<BlockFile>> shards) implements Serializable {
  private static final long SHARD_BYTES = 48 << 20;
  private static final int BLOCK_BYTES = 8 << 10;
  private static final int GROWTH = 4;

  /** Keys that differ in these low bits alone share a shard, since close ids are read together. */
  private static final int CLOSE_BITS = 14;

  /** Rows on their way to their shards: each a key less the one before, and counted bytes. */
  public static final class Rows {
    private final Varints.Writer[] ofShard;
    private final long[] lastKey;

    private Rows(int shards) {
      ofShard = Stream.generate(Varints.Writer::new).limit(shards).toArray(Varints.Writer[]::new);
      lastKey = new long[shards];
    }

    /** Adds what a writer holds as a row, and empties it. */
    public void add(long key, Varints.Writer row) {
      int shard = shardOf(key, lastKey.length);
      ofShard[shard].put(key - lastKey[shard]);
      ofShard[shard].drain(row);
      lastKey[shard] = key;
    }

    private Iterator<Tuple2<Integer, byte[]>> messages() {
      return IntStream.range(0, lastKey.length)
          .filter(shard -> ofShard[shard].size() > 0)
          .mapToObj(shard -> new Tuple2<>(shard, ofShard[shard].toByteArray()))
          .iterator();
    }
  }

  /** Makes the rows of a batch. */
  public interface RowMaker<T> extends Serializable {
    void addRows(T batch, Rows rows);
  }

  /** Returns a log with no rows, and shards for about so many bytes. */
  public static RowLog sizedFor(long bytes) {
    return new RowLog(Collections.nCopies((int) (bytes / SHARD_BYTES) + 1, List.of()));
  }

  public List<BlockFile> files() {
    return shards.stream().flatMap(List::stream).toList();
  }

  /** Returns a log with more rows. This one stays whole. */
  public <T> RowLog plus(Store store, JavaRDD<T> batches, RowMaker<T> maker) {
    int count = shards.size();
    JavaPairRDD<Integer, byte[]> messages =
        batches.flatMapToPair(
            batch -> {
              Rows rows = new Rows(count);
              maker.addRows(batch, rows);
              return rows.messages();
            });
    Shared<RowLog> before = Shared.of(Rdds.context(batches), this);
    return new RowLog(
        Results.collect(
            Rdds.map(
                Exchange.deliver(messages, count),
                (shard, rows) -> merged(store, before.value().shards.get(shard), rows))));
  }

  /** Returns a key's rows, from the oldest. */
  public List<byte[]> rows(OpenFiles open, long key) {
    List<byte[]> rows = new ArrayList<>(2);
    for (BlockFile file : shards.get(shardOf(key, shards.size()))) {
      BlockFile.Reader reader = open.of(file);
      int place = reader.floor(key);
      Varints in = new Varints(place < 0 ? new byte[0] : reader.block(place), 0);
      for (long at = 0; in.hasMore(); ) {
        at += in.next();
        if (at > key) {
          break;
        } else if (at == key) {
          rows.add(in.counted());
        } else {
          skip(in);
        }
      }
    }
    return rows;
  }

  private static List<BlockFile> merged(Store store, List<BlockFile> before, List<byte[]> added)
      throws IOException {
    List<BlockFile> files = new ArrayList<>(before);
    List<byte[]> parts = new ArrayList<>(added);
    long bytes = added.stream().mapToLong(part -> part.length).sum();
    while (!files.isEmpty() && files.get(files.size() - 1).bytes() < GROWTH * bytes) {
      BlockFile last = files.remove(files.size() - 1);
      try (BlockFile.Reader reader = new BlockFile.Reader(store, last)) {
        parts.addAll(0, IntStream.range(0, last.count()).mapToObj(reader::block).toList());
      }
      bytes += last.bytes();
    }
    files.addAll(writeSorted(store, parts));
    return files;
  }

  /** A block starts with a new key, and is filed under it. */
  private static List<BlockFile> writeSorted(Store store, List<byte[]> parts) throws IOException {
    LongArrayList keyList = new LongArrayList();
    LongArrayList placeList = new LongArrayList();
    for (int part = 0; part < parts.size(); part++) {
      Varints in = new Varints(parts.get(part), 0);
      for (long key = 0; in.hasMore(); skip(in)) {
        key += in.next();
        keyList.add(key);
        placeList.add(((long) part << 32) | in.position());
      }
    }
    long[] keys = keyList.elements();
    long[] places = placeList.elements();
    LongArrays.radixSort(keys, places, 0, keyList.size());
    try (BlockFile.Writer out = new BlockFile.Writer(store)) {
      for (int row = 0; row < keyList.size(); ) {
        Varints.Writer block = new Varints.Writer();
        long first = keys[row];
        for (long last = 0;
            row < keyList.size() && (block.size() < BLOCK_BYTES || keys[row] == last);
            row++) {
          byte[] part = parts.get((int) (places[row] >> 32));
          Varints in = new Varints(part, (int) places[row]);
          skip(in);
          block.put(keys[row] - last);
          block.add(part, (int) places[row], in.position() - (int) places[row]);
          last = keys[row];
        }
        out.add(first, block.toByteArray());
      }
      return out.finish();
    }
  }

  private static void skip(Varints in) {
    int length = in.nextInt();
    in.moveTo(in.position() + length);
  }

  private static int shardOf(long key, int shards) {
    return Owners.hash(key >> CLOSE_BITS, shards);
  }
}
