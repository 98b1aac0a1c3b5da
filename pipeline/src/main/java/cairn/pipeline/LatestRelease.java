package cairn.pipeline;

import cairn.pipeline.files.Location;
import cairn.pipeline.release.ReleaseFolder;
import java.io.IOException;
import org.apache.spark.api.java.JavaSparkContext;

/** Prints the name that a folder's "latest" holds. deploy/nightly submits this to see any store. */
public final class LatestRelease {
  private LatestRelease() {}

  public static void main(String[] args) throws IOException {
    try (JavaSparkContext spark = SparkSetup.start(new BuildOptions())) {
      ReleaseFolder folder = new ReleaseFolder(Location.of(args[0], spark.hadoopConfiguration()));
      System.out.println("latest release: " + folder.latest().orElse("none"));
    }
  }
}
