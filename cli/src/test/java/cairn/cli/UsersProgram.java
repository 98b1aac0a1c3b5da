package cairn.cli;

import cairn.pipeline.MapBuild;
import cairn.spark.TravelMatrix;
import java.io.IOException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A Spark program that builds a map from its own table and routes on it, as ClusterIT submits it.
 */
public final class UsersProgram {
  private UsersProgram() {}

  /** Takes the folder that "viewfs://lake/maps" stands for, which only the session is told. */
  public static void main(String[] args) throws IOException {
    SparkSession session =
        SparkSession.builder()
            .config("spark.sql.extensions", "cairn.spark.CairnExtensions")
            .getOrCreate();
    session.conf().set("fs.viewfs.mounttable.lake.link./maps", args[0]);
    System.out.println(
        MapBuild.of(session.read().option("header", true).csv("viewfs://lake/maps/edges.csv"))
            .withOptions(
                "--trees", "pregel", "--select", "avoid", "--work", "viewfs://lake/maps/work")
            .releaseTo("viewfs://lake/maps/program"));
    String trip = "0.001, 0.001, 0.007, 0.007";
    Dataset<Row> from = session.sql("SELECT 'a' AS id, 0.001 AS lat, 0.001 AS lon");
    Dataset<Row> to = session.sql("SELECT id, 0.007 AS lat, 0.007 AS lon FROM range(6000)");
    TravelMatrix.on("viewfs://lake/maps/program")
        .between(from, to)
        .createOrReplaceTempView("pairs");
    System.out.println(
        "entries that equal their routes: "
            + session
                .sql(
                    "SELECT count(*) FROM pairs WHERE cost = cairn_route('viewfs://lake/maps/program', 0.001, 0.001, 0.007, 0.007 + 0 * target).cost"
                        + " AND length(cairn_route_line('viewfs://lake/maps/program', "
                        + trip
                        + ").line) > 100")
                .first()
                .get(0));
    session.stop();
  }
}
