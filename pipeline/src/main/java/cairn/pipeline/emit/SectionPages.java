package cairn.pipeline.emit;

import org.apache.spark.api.java.JavaRDD;

/** The pages of a {@link SectionGroup}, in the order of the file, some in each partition. */
public final class SectionPages {
  final SectionGroup group;
  final JavaRDD<byte[][]> pages;

  SectionPages(SectionGroup group, JavaRDD<byte[][]> pages) {
    this.group = group;
    this.pages = pages;
  }
}
