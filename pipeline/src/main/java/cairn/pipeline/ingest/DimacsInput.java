package cairn.pipeline.ingest;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.ingest.dimacs.Dimacs;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.Source;
import cairn.pipeline.spark.Fingerprint;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** A DIMACS graph as the source of a build. */
record DimacsInput(JavaSparkContext spark, InputFile graph, @Nullable InputFile coordinates)
    implements Source {
  @Override
  public long expectedVertices() {
    return Dimacs.declaredVertices(graph);
  }

  @Override
  public List<InputFile> files() {
    return coordinates == null ? List.of(graph) : List.of(graph, coordinates);
  }

  @Override
  public String fingerprint() {
    return Fingerprint.ofContent(spark, files());
  }

  @Override
  public Network read(PartitionSizes sizes, Diagnostics diagnostics) {
    return new Dimacs(spark, sizes, diagnostics).read(graph, coordinates);
  }
}
