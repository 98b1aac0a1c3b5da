package cairn.pipeline;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cairn.CairnMap;
import cairn.pipeline.model.PartitionSizes;
import cairn.storage.Storage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Builds maps on one Spark that all tests share. */
public final class TestBuilds {
  /** Spreads a graph of a few hundred vertices over many splits, tiles and cells. */
  public static final PartitionSizes FINE = new PartitionSizes(3000, 200, 12, 2);

  private static JavaSparkContext spark;

  private TestBuilds() {}

  public static synchronized JavaSparkContext spark() {
    if (spark == null) {
      spark = SparkSetup.start(new BuildOptions());
    }
    return spark;
  }

  public static Path build(Path folder, TestGraph graph, PartitionSizes sizes, String... options)
      throws IOException {
    return build(Files.writeString(folder.resolve("graph.gr"), graph.dimacs()), sizes, options);
  }

  /** Builds map.cairn beside the input. */
  public static Path build(Path input, PartitionSizes sizes, String... options) {
    Path map = input.resolveSibling("map.cairn");
    run(input, map, sizes, options);
    return map;
  }

  static BuildReport run(Path input, Object map, PartitionSizes sizes, String... options) {
    BuildOptions parsed =
        BuildOptions.parse(
            Stream.concat(
                    Stream.of(
                        map.toString().endsWith(".cairn") ? "--out" : "--release",
                        map.toString(),
                        input.toString()),
                    Stream.of(options))
                .toList());
    parsed.sizes = sizes;
    try {
      Build build =
          new Build(
              spark(), spark().hadoopConfiguration(), parsed, new PrintWriter(Writer.nullWriter()));
      return build.run(build.inputs().files());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      spark().getPersistentRDDs().values().forEach(JavaRDD::unpersist);
    }
  }

  /** Opens a copy in memory, which needs no closing, and verifies it. */
  public static CairnMap load(Path file) throws IOException {
    CairnMap map = CairnMap.open(Storage.of(ByteBuffer.wrap(Files.readAllBytes(file))), 64 << 20);
    map.verify();
    return map;
  }

  /** Returns a file of the shared test data, or skips the test and says so. */
  public static Path shared(String name) {
    Path file = Path.of(System.getProperty("cairn.root"), "../shared/data", name).normalize();
    if (!Files.exists(file)) {
      System.err.println("Skipping a test on real data: ../shared/data/" + name + " is not there.");
    }
    assumeTrue(Files.exists(file), "needs ../shared/data/" + name);
    return file;
  }

  /** Returns a file that a released version wrote. */
  public static Path golden(String name) {
    return Path.of(
        System.getProperty("cairn.root"), "query-runtime/src/test/resources/golden", name);
  }
}
