package cairn.pipeline.emit;

import cairn.format.pages.PageKind;
import cairn.io.layout.MapLayout;
import cairn.pipeline.spark.Rdds;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A stretch of the file: the pages of some sections, taking turns.
 *
 * @param kinds the sections
 * @param pages in the order of the file, some in each partition
 * @param mostPadding the most zeros before each group of pages
 */
public record SectionPages(List<PageKind> kinds, JavaRDD<byte[][]> pages, int mostPadding) {
  public SectionPages(List<PageKind> kinds, JavaRDD<byte[][]> pages) {
    this(kinds, pages, 0);
  }

  /** Makes a section of pages that the driver has. */
  public static SectionPages of(JavaSparkContext spark, PageKind kind, byte[]... pages) {
    return new SectionPages(List.of(kind), Rdds.of(spark, Collections.singletonList(pages)));
  }

  /** Returns the same with padding, as {@link MapLayout} plans it. */
  SectionPages padded(PageKind padding, int most) {
    return new SectionPages(
        Stream.concat(Stream.of(padding), kinds.stream()).toList(), pages, most);
  }
}
