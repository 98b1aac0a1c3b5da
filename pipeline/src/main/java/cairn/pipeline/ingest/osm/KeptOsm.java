package cairn.pipeline.ingest.osm;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.ingest.ways.SourceRoads;
import cairn.pipeline.ingest.ways.Travelling;
import cairn.pipeline.ingest.ways.WayCutter;
import cairn.pipeline.kept.FileStamp;
import cairn.pipeline.kept.RowLog;
import cairn.pipeline.spark.Fingerprint;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * What a night keeps of its OpenStreetMap files, so that the next reads only new ones.
 *
 * @param rules a digest of how the roads are travelled
 * @param log the {@link ElementRows} of all files
 * @param stamps of those files, in the order of the chronology
 * @param serials the serial number of each, which stays when a later file is put before it
 * @param chronology their order
 * @param meridian as in {@link Extract}
 * @param newest likewise
 * @param circulation as in {@link SourceRoads#circulation}
 * @param dropped counts by reason
 */
public record KeptOsm(
    String rules,
    RowLog log,
    List<FileStamp> stamps,
    int[] serials,
    Chronology chronology,
    List<long[]> meridian,
    long newest,
    Map<Long, Long> circulation,
    Map<String, Long> dropped)
    implements Serializable {
  /**
   * How tonight's files follow from the kept ones.
   *
   * @param stamps of the files that are known, by number
   * @param serials of all files, by number; the new ones have the highest
   */
  record Sequel(Map<Integer, FileStamp> stamps, int[] serials) {
    List<Integer> newFiles() {
      return IntStream.range(0, serials.length)
          .filter(file -> !stamps.containsKey(file))
          .boxed()
          .toList();
    }
  }

  public boolean isFor(Travelling travelling) {
    return rules.equals(Fingerprint.of(travelling));
  }

  /**
   * Returns nothing unless the extracts are the same, and each series of changes goes on as it
   * began.
   */
  Optional<Sequel> sequel(JavaSparkContext spark, List<InputFile> files, Chronology now) {
    Sequel sequel = new Sequel(new HashMap<>(), new int[files.size()]);
    if (now.extracts() != chronology.extracts()
        || !match(spark, files, 0, 0, now.extracts(), sequel)) {
      return Optional.empty();
    }
    Deque<Chronology.Series> left =
        chronology.series().stream()
            .filter(series -> series.end() > series.first())
            .collect(Collectors.toCollection(ArrayDeque::new));
    for (Chronology.Series series : now.series()) {
      Chronology.Series old = left.peek();
      if (old != null
          && old.extract() == series.extract()
          && old.numbered() == series.numbered()
          && old.end() - old.first() <= series.end() - series.first()
          && match(spark, files, old.first(), series.first(), old.end() - old.first(), sequel)) {
        left.remove();
      }
    }
    int next = serials.length;
    for (int file : sequel.newFiles()) {
      sequel.serials[file] = next++;
    }
    return left.isEmpty() ? Optional.of(sequel) : Optional.empty();
  }

  Edition edition() {
    int[] fileOfSerial = new int[serials.length];
    IntStream.range(0, serials.length).forEach(file -> fileOfSerial[serials[file]] = file);
    return new Edition(fileOfSerial, chronology, WayCutter.twins(meridian));
  }

  private boolean match(
      JavaSparkContext spark,
      List<InputFile> files,
      int before,
      int now,
      int count,
      Sequel sequel) {
    List<FileStamp> found =
        IntStream.range(0, count)
            .mapToObj(i -> stamps.get(before + i).renewed(spark, files.get(now + i)))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    for (int i = 0; i < count && found.size() == count; i++) {
      sequel.stamps.put(now + i, found.get(i));
      sequel.serials[now + i] = serials[before + i];
    }
    return found.size() == count;
  }
}
