package cairn.pipeline;

import cairn.io.BadInputException;
import cairn.pipeline.files.Failures;
import cairn.pipeline.files.SessionSettings;
import cairn.pipeline.spark.Rdds;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Builds a map from a Spark program's own edge table. Immutable: each {@code with} method returns a
 * changed copy.
 *
 * <pre>{@code
 * String report = MapBuild.of(spark.table("roads.edges"))
 *     .withNodes(spark.table("roads.nodes"))
 *     .withOptions("--cost-column", "seconds")
 *     .writeTo("hdfs:///maps/roads.cairn");
 * }</pre>
 *
 * <p>The build runs on the data set's own Spark context, with its session's file-system settings,
 * and leaves it running.
 */
public final class MapBuild {
  private final Dataset<Row> edges;
  private final @Nullable Dataset<Row> nodes;
  private final List<String> options;

  private MapBuild(Dataset<Row> edges, @Nullable Dataset<Row> nodes, List<String> options) {
    this.edges = edges;
    this.nodes = nodes;
    this.options = options;
  }

  /** Takes edges, with columns as {@code cairn build} knows them in a file. */
  public static MapBuild of(Dataset<Row> edges) {
    return new MapBuild(Objects.requireNonNull(edges), null, List.of());
  }

  /** Adds the vertices, with their coordinates. */
  public MapBuild withNodes(Dataset<Row> vertices) {
    return new MapBuild(edges, Objects.requireNonNull(vertices), options);
  }

  /** Adds options of {@code cairn build}, word by word. */
  public MapBuild withOptions(String... words) {
    return new MapBuild(edges, nodes, Stream.concat(options.stream(), Stream.of(words)).toList());
  }

  /**
   * Writes the map to a path or a Hadoop URI, all or nothing.
   *
   * @return the build's report, in JSON, with the columns that it chose and any warnings
   * @throws IllegalArgumentException for a bad row or option, which the message names
   */
  public String writeTo(String map) throws IOException {
    return withOptions("--out=" + map).run();
  }

  /** Gates the map and publishes it in a folder of releases. Otherwise as {@link #writeTo}. */
  public String releaseTo(String folder) throws IOException {
    return withOptions("--release=" + folder).run();
  }

  private String run() throws IOException {
    JavaSparkContext spark = Rdds.context(edges.toJavaRDD());
    if (spark.getConf().get("spark.serializer", "").contains("Kryo")
        && spark.getConf().getBoolean("spark.kryo.registrationRequired", false)) {
      throw new IllegalArgumentException(
          "Cairn and GraphX do not register their classes with Kryo; unset spark.kryo.registrationRequired");
    }
    try {
      BuildOptions parsed = BuildOptions.parse(options);
      parsed.check();
      if (parsed.master != null) {
        throw new BadInputException("--master does not apply: the data set has its Spark context");
      }
      Build build =
          new Build(
              spark,
              SessionSettings.fileSystems(edges.sparkSession()),
              parsed,
              new PrintWriter(Writer.nullWriter()));
      return build.run(build.inputs().datasets(edges, nodes)).json();
    } catch (Exception e) { // Spark throws checked exceptions undeclared.
      Throwable cause = Failures.causeOf(e);
      if (cause instanceof BadInputException) {
        throw new IllegalArgumentException(cause.getMessage(), e);
      }
      throw new IOException(cause.getMessage(), e);
    }
  }
}
