package cairn.pipeline.ingest.dimacs;

import cairn.io.Limits;
import cairn.map.geo.Globe;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.model.Arcs;
import cairn.pipeline.model.DegreeLimit;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Turns a graph file, and perhaps its coordinate file, into a network. Nothing is dropped. */
public final class Dimacs {
  private static final int UNIT = Globe.UNITS_PER_DEGREE / Syntax.UNITS_PER_DEGREE;

  private static final Pattern PROBLEM_LINE =
      Pattern.compile("(?m)^[ \\t\\xbb\\xbf\\xef\\xfe\\xff]*p[ \\t]+(sp|aux)[ \\t]");

  private final JavaSparkContext spark;
  private final PartitionSizes sizes;
  private final Diagnostics diagnostics;

  public Dimacs(JavaSparkContext spark, PartitionSizes sizes, Diagnostics diagnostics) {
    this.spark = spark;
    this.sizes = sizes;
    this.diagnostics = diagnostics;
  }

  /**
   * Tells a DIMACS file by its problem line, or else by its name, so that a broken one is refused
   * as such.
   */
  public static boolean recognises(InputFile file) {
    String head = new String(file.head(1 << 16), StandardCharsets.ISO_8859_1).replace("\0", "");
    return PROBLEM_LINE.matcher(head).find()
        || file.location().name().matches("(?i).*\\.(gr|co)(\\.(gz|bz2|xz|zst|lz4))?");
  }

  public static int declaredVertices(InputFile graph) {
    return Problem.read(TextFile.of(graph), Syntax.GRAPH).vertexCount();
  }

  public Network read(InputFile graph, @Nullable InputFile coordinates) {
    TextFile file = TextFile.of(graph);
    Problem problem = Problem.read(file, Syntax.GRAPH);
    Blocks blocks = sizes.blocksOf(problem.vertexCount());
    JavaRDD<Arcs> places =
        coordinates == null
            ? Rdds.numbered(spark, blocks.count()).map(block -> new Arcs(new int[0]))
            : coordinates(TextFile.of(coordinates), blocks);
    JavaRDD<VertexBlock> vertices =
        Rdds.compute(Rdds.map(places, (block, own) -> vertices(blocks, block, own.rows())));
    Rdds.release(places);
    JavaRDD<Arcs> arcs = records(file, Syntax.GRAPH, problem, blocks);
    DegreeLimit.overLimit(arcs, blocks, Limits.DEGREE)
        .ifPresent(
            hub -> {
              throw graph
                  .location()
                  .fault(
                      mention(file, Syntax.GRAPH, hub + 1, 1),
                      Limits.DEGREE.passedBy("vertex " + (hub + 1)));
            });
    return new Network(
        blocks,
        vertices,
        arcs,
        problem.recordCount(),
        null,
        null,
        Metadata.plain(coordinates != null));
  }

  /**
   * Parses and checks a file, and sends each record to the block of its first vertex. Coordinates
   * are three numbers too, and travel as arcs do.
   */
  private JavaRDD<Arcs> records(TextFile file, Syntax syntax, Problem problem, Blocks blocks) {
    JavaRDD<Batches.Batch> batches =
        Rdds.keep(
            Rdds.ofShared(spark, file.splits(sizes.splitBytes()))
                .flatMap(split -> new Batches(file, split, syntax, problem.vertexCount())));
    check(
        file.input().location(),
        syntax,
        problem,
        Results.collect(batches.map(Batches.Batch::tally)));
    JavaRDD<Arcs> rows =
        Rdds.compute(
            Exchange.rows(
                    batches.map(batch -> new Arcs(batch.rows()).byTail(blocks)), blocks.count())
                .map(Arcs::new));
    Rdds.release(batches);
    return rows;
  }

  private void check(Location file, Syntax syntax, Problem problem, List<Batches.Tally> tallies) {
    long line = 0;
    long records = 0;
    boolean unterminated = false;
    for (Batches.Tally tally : tallies) {
      line += tally.lines();
      records += tally.records();
      unterminated |= tally.unterminated();
      if (tally.fault() != null) {
        throw file.fault(line, tally.fault());
      }
      if (tally.problems() > 0 && line != problem.line()) {
        throw file.fault(line, "a second problem line; the first is line " + problem.line());
      }
    }
    if (records != problem.recordCount()) {
      throw file.fault(
          problem.line(),
          "this line declares %d %s, but the file has %d, and ends at line %d; %s"
              .formatted(
                  problem.recordCount(),
                  syntax.records,
                  records,
                  line,
                  records < problem.recordCount() ? "it may be cut short" : "correct the count"));
    }
    if (unterminated) {
      diagnostics.warn(
          file.name() + ", line " + line + ": no line end; check that its last number is whole");
    }
  }

  private JavaRDD<Arcs> coordinates(TextFile file, Blocks blocks) {
    Problem problem = Problem.read(file, Syntax.COORDINATES);
    Location location = file.input().location();
    if (problem.vertexCount() != blocks.total()) {
      throw location.fault(
          problem.line(),
          "these are coordinates for %d vertices, but the graph has %d"
              .formatted(problem.vertexCount(), blocks.total()));
    }
    JavaRDD<Arcs> rows = records(file, Syntax.COORDINATES, problem, blocks);
    // The count is right, so every vertex has a place unless some vertex has two.
    List<Integer> repeated = Results.collect(rows.flatMap(own -> firstRepeated(own.rows())));
    if (!repeated.isEmpty()) {
      int id = repeated.get(0) + 1;
      throw location.fault(
          mention(file, Syntax.COORDINATES, id, 2), "vertex " + id + " has coordinates already");
    }
    return rows;
  }

  private static Iterator<Integer> firstRepeated(int[] rows) {
    IntOpenHashSet seen = new IntOpenHashSet(rows.length / 3);
    for (int i = 0; i < rows.length; i += 3) {
      if (!seen.add(rows[i])) {
        return List.of(rows[i]).iterator();
      }
    }
    return Collections.emptyIterator();
  }

  /** Returns the line of the n-th record that names a vertex. */
  private static long mention(TextFile file, Syntax syntax, int id, int n) {
    try (Lines lines = file.open(TextFile.Split.WHOLE)) {
      int mentions = 0;
      while (mentions < n && lines.next()) {
        mentions +=
            lines.is(syntax.letter, 3)
                    && (lines.number(1) == id || (syntax == Syntax.GRAPH && lines.number(2) == id))
                ? 1
                : 0;
      }
      return lines.count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static VertexBlock vertices(Blocks blocks, int block, int[] rows) {
    int count = blocks.length(block);
    long firstId = blocks.start(block) + 1L;
    int[] latitude = new int[count];
    int[] longitude = new int[count];
    for (int i = 0; i < rows.length; i += 3) {
      longitude[blocks.place(rows[i])] = rows[i + 1] * UNIT;
      latitude[blocks.place(rows[i])] = rows[i + 2] * UNIT;
    }
    return new VertexBlock(
        LongStream.range(firstId, firstId + count).toArray(), latitude, longitude);
  }
}
