package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.osm.Chronology.Copy;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Which copies hold of the elements, all of one kind, that change files name. Of any other element
 * all copies hold, and the newest of the extracts' wins.
 */
final class Settlement {
  /** Some elements from one file. */
  interface Batch {
    int file();

    void forEachVersion(Versions.Sink sink);
  }

  private final Chronology chronology;
  private final LongOpenHashSet gone = new LongOpenHashSet();
  private final Long2ObjectOpenHashMap<Copy> winners = new Long2ObjectOpenHashMap<>();

  /** Takes every copy that there is of each element. */
  Settlement(Chronology chronology, List<? extends Batch> batches) {
    this.chronology = chronology;
    Long2ObjectOpenHashMap<List<Copy>> copies = new Long2ObjectOpenHashMap<>();
    for (Batch batch : batches) {
      if (!chronology.isExtract(batch.file())) {
        batch.forEachVersion(
            (id, rank) ->
                copies
                    .computeIfAbsent(id, absent -> new ArrayList<>(2))
                    .add(new Copy(batch.file(), rank)));
      }
    }
    for (Batch batch : batches) {
      if (chronology.isExtract(batch.file()) && !copies.isEmpty()) {
        batch.forEachVersion(
            (id, rank) -> {
              List<Copy> own = copies.get(id);
              if (own != null) {
                own.add(new Copy(batch.file(), rank));
              }
            });
      }
    }
    for (var element : copies.long2ObjectEntrySet()) {
      Copy winner = chronology.settle(element.getValue());
      if (winner == null) {
        gone.add(element.getLongKey());
      } else {
        winners.put(element.getLongKey(), winner);
      }
    }
  }

  boolean holds(int file, long id, int rank) {
    Copy winner = winners.get(id);
    if (winner == null) {
      return !gone.contains(id);
    }
    return rank == winner.rank()
        && (chronology.isExtract(winner.file())
            ? chronology.isExtract(file)
            : file == winner.file());
  }
}
