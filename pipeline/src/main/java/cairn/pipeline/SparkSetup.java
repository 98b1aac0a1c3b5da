package cairn.pipeline;

import cairn.CairnMap;
import cairn.io.Json;
import com.google.protobuf.ByteString;
import crosby.binary.Osmformat;
import de.siegmar.fastcsv.reader.CsvReader;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.locationtech.jts.geom.Geometry;
import picocli.CommandLine;

/** Starts Spark for a build. */
final class SparkSetup {
  private SparkSetup() {}

  /** Keeps whatever spark-submit has set, and otherwise runs embedded, on loopback. */
  static JavaSparkContext start(BuildOptions options) {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "cairn build");
    if (options.master != null) {
      conf.setMaster(options.master);
    }
    conf.setIfMissing("spark.master", "local[*]");
    if (conf.get("spark.master").matches("local(\\[.*)?")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false")
          // Or else a task that runs out of memory ends the JVM, with no word of why.
          .setIfMissing("spark.executor.killOnFatalError.depth", "0");
    } else if (!conf.contains("spark.jars")) {
      Stream<String> own =
          Stream.of(
                  BuildJob.class,
                  CairnMap.class,
                  Json.class,
                  IntArrayList.class,
                  CommandLine.class,
                  CsvReader.class,
                  Osmformat.class,
                  Geometry.class,
                  ByteString.class)
              .map(type -> type.getProtectionDomain().getCodeSource().getLocation().toString());
      conf.setJars(Stream.concat(own, connectorJars()).distinct().toArray(String[]::new));
    }
    // The data are large primitive arrays in parcels, which Kryo would only copy once more.
    conf.set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        .setIfMissing("spark.driver.maxResultSize", "0");
    JavaSparkContext spark = new JavaSparkContext(conf);
    if (options.verbose) {
      spark.setLogLevel("INFO");
    } else if (conf.contains("spark.submit.deployMode")) {
      spark.setLogLevel("WARN");
    }
    return spark;
  }

  /** The launcher names the jars that a user has added, which executors need too. */
  private static Stream<String> connectorJars() {
    return Pattern.compile(":")
        .splitAsStream(System.getProperty("cairn.connectors", ""))
        .filter(entry -> entry.endsWith(".jar"));
  }
}
