package cairn.pipeline.emit;

import cairn.format.file.PageReader;
import cairn.format.pages.BoxPage;
import cairn.format.pages.IdIndexPage;
import cairn.format.pages.PageKind;
import cairn.format.pages.SummaryPage;
import cairn.format.v2.PartitionPage;
import cairn.map.TraitIndex;
import cairn.map.geo.Footprint;
import cairn.map.graph.Vertex;
import cairn.map.road.RoadTraits;
import cairn.pipeline.cells.RevisedCells;
import cairn.pipeline.kept.Revision;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.kept.Wear;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.NetworkSummary;
import cairn.pipeline.partition.RevisedPartition;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Shared;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Brings the sections that span many cells up to date with a night's cells and parts. */
public final class RevisedSections {
  /** Writes a section's changed pages, and returns how many it has in all. */
  private interface Rewrite extends Serializable {
    int write(RevisionTask task) throws IOException;
  }

  private RevisedSections() {}

  /**
   * Takes the parts that were contracted again, tonight's wear, and the ids, where those are texts.
   */
  public static void write(
      Revision revision,
      Shared<RevisedPartition> partition,
      RevisedCells cells,
      BitSet contracted,
      Wear wear,
      Metadata metadata,
      @Nullable JavaRDD<List<String>> idTexts) {
    RevisedMainPaths.write(
        revision,
        partition,
        cells.renumbering(),
        contracted,
        District.due(partition.value(), Wear.of(revision.previous().summary()), wear));
    List<RevisedCells.Outline> outlines = cells.outlines();
    Map<PageKind, Rewrite> sections = new EnumMap<>(PageKind.class);
    sections.put(
        PageKind.ID_INDEX,
        index(
            PageKind.ID_INDEX,
            cells,
            RevisedCells.Change::ids,
            outlines.stream().flatMapToLong(cell -> Arrays.stream(cell.copied())).toArray()));
    sections.put(
        PageKind.WAY_INDEX,
        index(PageKind.WAY_INDEX, cells, RevisedCells.Change::ways, new long[0]));
    if (metadata.located()) {
      sections.put(PageKind.BOXES, task -> boxes(task, partition.value().cellCount(), outlines));
    }
    if (metadata.weighting().hasTurns()) {
      sections.put(PageKind.PART_TRAITS, task -> traits(task, partition.value(), outlines));
    }
    if (!partition.value().reshaped().isEmpty()) {
      sections.put(PageKind.PARTITION, task -> parents(task, partition.value()));
    }
    Iterator<Integer> counts =
        revision
            .run(
                Rdds.of(revision.spark(), List.copyOf(sections.values())),
                (task, writing) -> writing.write(task))
            .iterator();
    sections.keySet().forEach(kind -> revision.resize(kind, counts.next()));
    if (idTexts != null) {
      revision.resize(PageKind.ID_TEXTS, texts(revision, idTexts));
    }
    for (PageKind kind : List.of(PageKind.PARTS, PageKind.PART_PATHS, PageKind.MAIN_PATHS)) {
      revision.resize(kind, partition.value().partCount());
    }
    for (PageKind kind :
        List.of(
            PageKind.GRAPH,
            PageKind.EDGES,
            PageKind.IDS,
            PageKind.COORDINATES,
            PageKind.MAIN_ROADS,
            PageKind.LANDMARKS,
            PageKind.EDGE_TRAITS,
            PageKind.CLOSED_ROADS)) {
      revision.resize(kind, partition.value().cellCount());
    }
  }

  /** Writes the summary, after all else. */
  public static void summarize(
      Revision revision, NetworkSummary network, Map<String, String> properties) {
    revision.runHere(
        revision.pageCount(PageKind.ID_INDEX).orElseThrow() - 1,
        (task, last) -> {
          IdIndexPage least =
              IdIndexPage.read(PageReader.of(task.page(PageKind.ID_INDEX, 0)), Vertex.MAX_CELLS);
          IdIndexPage greatest =
              IdIndexPage.read(PageReader.of(task.page(PageKind.ID_INDEX, last)), Vertex.MAX_CELLS);
          return task.put(
              PageKind.SUMMARY,
              0,
              SummaryPage.write(
                  network.stored(
                      task.before().summary().landmarkCount(),
                      least.ids()[0],
                      greatest.lastId(),
                      properties)));
        });
  }

  private static Rewrite index(
      PageKind kind,
      RevisedCells cells,
      java.util.function.Function<RevisedCells.Change, RevisedCells.Turnover> ids,
      long[] reordered) {
    List<RevisedIndex.Edit> edits = new ArrayList<>();
    for (RevisedCells.Change cell : cells.changes()) {
      Arrays.stream(ids.apply(cell).gone())
          .forEach(id -> edits.add(new RevisedIndex.Edit(id, cell.number(), false)));
      Arrays.stream(ids.apply(cell).added())
          .forEach(id -> edits.add(new RevisedIndex.Edit(id, cell.number(), true)));
    }
    return task -> RevisedIndex.write(task, kind, edits, reordered);
  }

  private static int boxes(RevisionTask task, int cellCount, List<RevisedCells.Outline> outlines)
      throws IOException {
    Footprint[] prints = new Footprint[cellCount];
    for (int cell = 0, leaf = 0; cell < task.before().cellCount(); leaf++) {
      for (Footprint print : task.before().read(PageKind.BOXES, leaf, BoxPage::read)) {
        prints[cell++] = print;
      }
    }
    outlines.forEach(cell -> prints[cell.number()] = cell.footprint());
    return task.putAll(PageKind.BOXES, BoxPage.writeTree(List.of(prints)));
  }

  private static int traits(
      RevisionTask task, RevisedPartition partition, List<RevisedCells.Outline> outlines)
      throws IOException {
    RoadTraits[] traits = new RoadTraits[partition.cellCount()];
    TraitIndex before = task.before().roads().traitIndex();
    for (int cell = 0; before != null && cell < task.before().cellCount(); cell++) {
      traits[cell] = before.across(cell);
    }
    outlines.forEach(cell -> traits[cell.number()] = cell.traits());
    return task.putAll(
        PageKind.PART_TRAITS,
        List.of(
            Sections.traitPages(
                List.of(traits), partition.parentOfCell(), partition.parentOfPart())));
  }

  /**
   * The tiles of the fresh build are no longer runs of numbers, so the whole map is listed as one.
   */
  private static int parents(RevisionTask task, RevisedPartition partition) throws IOException {
    return task.putAll(
        PageKind.PARTITION,
        List.of(
            PartitionPage.toPages(
                partition.parentOfCell(),
                partition.parentOfPart(),
                new int[] {0, partition.cellCount()},
                new int[] {0, partition.partCount()})));
  }

  private static int texts(Revision revision, JavaRDD<List<String>> idTexts) {
    JavaRDD<Tuple2<Integer, byte[][]>> blocks = Rdds.map(Sections.idTexts(idTexts), Tuple2::new);
    return revision
        .run(
            blocks,
            (task, block) -> {
              for (int i = 0; i < block._2().length; i++) {
                task.put(
                    PageKind.ID_TEXTS, block._1() * Sections.PAGES_PER_TASK + i, block._2()[i]);
              }
              return block._2().length;
            })
        .stream()
        .mapToInt(count -> count)
        .sum();
  }
}
