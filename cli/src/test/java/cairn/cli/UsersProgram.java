package cairn.cli;

import cairn.pipeline.MapBuild;
import java.io.IOException;
import org.apache.spark.sql.SparkSession;

/** A Spark program that builds a map from its own table, as ClusterIT submits it. */
public final class UsersProgram {
  private UsersProgram() {}

  /** Takes the folder that "viewfs://lake/maps" stands for, which only the session is told. */
  public static void main(String[] args) throws IOException {
    SparkSession session = SparkSession.builder().getOrCreate();
    session.conf().set("fs.viewfs.mounttable.lake.link./maps", args[0]);
    System.out.println(
        MapBuild.of(session.read().option("header", true).csv("viewfs://lake/maps/edges.csv"))
            .withOptions(
                "--trees", "pregel", "--select", "avoid", "--work", "viewfs://lake/maps/work")
            .releaseTo("viewfs://lake/maps/program"));
    session.stop();
  }
}
