package cairn.pipeline.ingest.osm;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.ingest.osmfile.OsmFiles;
import cairn.pipeline.ingest.osmfile.OsmSource;
import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.kept.RowLog;
import cairn.pipeline.kept.Store;
import cairn.pipeline.spark.Owners;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * OpenStreetMap files, parsed in parallel.
 *
 * @param sources the pieces that tasks have read
 * @param extracts what the profile makes of those; kept
 * @param outlines one for each piece
 */
record ParsedFiles(List<OsmSource> sources, JavaRDD<Extract> extracts, List<Outline> outlines) {
  private static final String CREDIT = "\u00a9 OpenStreetMap contributors, ODbL";

  /** A part of the file that has this number. */
  private record Piece(int file, OsmSource source) implements Serializable {}

  /** What the driver needs to know of one source. */
  record Outline(
      Owners.Span nodes,
      Owners.Span ways,
      List<long[]> meridian,
      List<Relations<Inheritance.Parent>> parents,
      long restrictions,
      long newest)
      implements Serializable {
    static Outline of(Iterator<Extract> extracts) {
      Outline all =
          new Outline(
              Owners.Span.EMPTY, Owners.Span.EMPTY, new ArrayList<>(), new ArrayList<>(), 0, 0);
      while (extracts.hasNext()) {
        Extract one = extracts.next();
        all.meridian.addAll(one.meridian());
        all.parents.add(new Relations<>(one.file(), one.parents(), Versions.NONE));
        all =
            new Outline(
                all.nodes.and(one.nodes().span()),
                all.ways.and(one.waySpan()),
                all.meridian,
                all.parents,
                all.restrictions + one.restrictions().size(),
                Math.max(all.newest, one.newest()));
      }
      return all;
    }
  }

  /** Parses the files that have some of the numbers. */
  static ParsedFiles of(
      JavaSparkContext spark,
      List<InputFile> files,
      List<Integer> numbers,
      Shared<Chronology> order,
      Shared<Rules> rules,
      long splitBytes) {
    List<Piece> pieces = new ArrayList<>();
    for (int file : numbers) {
      OsmFiles.sources(files.get(file), splitBytes)
          .forEach(source -> pieces.add(new Piece(file, source)));
    }
    JavaRDD<Extract> extracts =
        Rdds.keep(
            Rdds.ofShared(spark, pieces)
                .flatMap(
                    piece ->
                        ElementFilter.read(
                            piece.source,
                            new RankedFile(piece.file, order.value()),
                            rules.value())));
    return new ParsedFiles(
        pieces.stream().map(Piece::source).toList(),
        extracts,
        Results.collect(extracts.mapPartitions(own -> List.of(Outline.of(own)).iterator())));
  }

  /** Returns what a map says of data that is as new as some second; zero if that is not known. */
  static Map<String, String> properties(long newest) {
    return newest > 0
        ? Map.of("credit", CREDIT, "data_date", Instant.ofEpochSecond(newest).toString())
        : Map.of("credit", CREDIT);
  }

  long newest() {
    return outlines.stream().mapToLong(Outline::newest).max().orElse(0);
  }

  List<long[]> meridian() {
    return outlines.stream().flatMap(outline -> outline.meridian.stream()).toList();
  }

  /** Returns a log with these elements too, given each file's serial number. */
  RowLog addedTo(RowLog log, Store store, int[] serials) {
    return log.plus(
        store,
        extracts,
        (extract, rows) -> ElementRows.add(extract, serials[extract.file()], rows));
  }
}
