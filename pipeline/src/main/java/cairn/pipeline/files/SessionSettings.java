package cairn.pipeline.files;

import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/** How a Spark session reaches its files. */
public final class SessionSettings {
  private SessionSettings() {}

  /** Spark's own readers and writers see the session's settings above the context's. */
  public static Configuration fileSystems(SparkSession session) {
    SparkContext context = session.sparkContext();
    Configuration hadoop = new Configuration(context.hadoopConfiguration());
    scala.collection.Iterator<Tuple2<String, String>> settings = session.conf().getAll().iterator();
    while (settings.hasNext()) {
      Tuple2<String, String> setting = settings.next();
      String key = setting._1().replaceFirst("^spark\\.hadoop\\.", "");
      // The context took its own spark.hadoop settings in at its start, and may have changed since.
      boolean inherited =
          !key.equals(setting._1())
              && context.conf().getOption(setting._1()).contains(setting._2());
      if (!key.startsWith("spark.") && !inherited) {
        hadoop.set(key, setting._2());
      }
    }
    return hadoop;
  }
}
