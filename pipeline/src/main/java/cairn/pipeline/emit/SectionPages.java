package cairn.pipeline.emit;

import cairn.format.pages.PageKind;
import cairn.pipeline.spark.Partitions;
import java.util.Collections;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A stretch of the file: the pages of some sections, taking turns.
 *
 * @param kinds the sections
 * @param pages in the order of the file, some in each partition
 */
public record SectionPages(List<PageKind> kinds, JavaRDD<byte[][]> pages) {
  /** Makes a section of pages that the driver has. */
  public static SectionPages of(JavaSparkContext spark, PageKind kind, byte[]... pages) {
    return new SectionPages(List.of(kind), Partitions.of(spark, Collections.singletonList(pages)));
  }
}
