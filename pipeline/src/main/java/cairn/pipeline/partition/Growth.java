package cairn.pipeline.partition;

import cairn.map.SpatialIndex;
import cairn.map.geo.Box;
import cairn.map.geo.Probe;
import cairn.pipeline.graph.UnionFind;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gives new junctions their cells. A few that hang together join the cell to which they have most
 * links. A suburb or a motorway is cut into cells of its own, in the parts where it lies.
 */
final class Growth {
  private final RevisionTask task;
  private final PartTree tree;
  private final TilePlan plan;
  private final Map<Junction, Integer> cells = new HashMap<>();

  private Growth(RevisionTask task, PartTree tree, TilePlan plan) {
    this.task = task;
    this.tree = tree;
    this.plan = plan;
  }

  static Map<Junction, Integer> place(RevisionTask task, PartTree tree, TilePlan plan)
      throws IOException {
    Growth growth = new Growth(task, tree, plan);
    for (List<Link> component : components(task.links(Link.NO_CELL))) {
      growth.place(component);
    }
    return growth.cells;
  }

  /** Groups the links by the new junctions that they join. */
  private static Collection<List<Link>> components(List<Link> links) {
    Object2IntOpenHashMap<Junction> firstAt = new Object2IntOpenHashMap<>();
    UnionFind sets = new UnionFind(links.size());
    for (int i = 0; i < links.size(); i++) {
      int link = i;
      for (int side = 0; side <= 1; side++) {
        if (isNew(links.get(i).cell(side))) {
          sets.union(i, firstAt.computeIfAbsent(links.get(i).junction(side), absent -> link));
        }
      }
    }
    return IntStream.range(0, links.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                sets::find, TreeMap::new, Collectors.mapping(links::get, Collectors.toList())))
        .values();
  }

  private void place(List<Link> links) throws IOException {
    List<Junction> junctions = Link.junctions(links, Growth::isNew);
    List<Link> outward = links.stream().filter(Link::isCut).toList();
    int host = outward.isEmpty() ? nearestCell(junctions.get(0)) : commonestCell(outward);
    int vertices = plan.turns() ? links.stream().mapToInt(Link::arcs).sum() : junctions.size();
    if (2 * vertices <= plan.cellSize()) {
      junctions.forEach(junction -> cells.put(junction, host));
      return;
    }
    Pieces pieces = Pieces.of(links, Growth::isNew, plan);
    int[] inward = new int[pieces.count()];
    links.stream()
        .filter(pieces::cuts)
        .forEach(
            link -> {
              inward[pieces.of(link.start())]++;
              inward[pieces.of(link.end())]++;
            });
    Map<Integer, List<Link>> outwardOf =
        outward.stream()
            .collect(
                Collectors.groupingBy(
                    link -> Math.max(pieces.of(link.start()), pieces.of(link.end()))));
    int[] cellOf = new int[pieces.count()];
    for (int piece = 0; piece < cellOf.length; piece++) {
      // The pieces of a suburb stay together, and those of a motorway go with what they cross.
      List<Link> own = outwardOf.getOrDefault(piece, List.of());
      cellOf[piece] =
          tree.newCell(tree.parentOf(own.size() > inward[piece] ? commonestCell(own) : host));
    }
    junctions.forEach(junction -> cells.put(junction, cellOf[pieces.of(junction)]));
  }

  private static int commonestCell(List<Link> outward) {
    Map<Integer, Long> counts =
        outward.stream()
            .collect(
                Collectors.groupingBy(
                    link -> Math.max(link.startCell(), link.endCell()),
                    TreeMap::new,
                    Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Without coordinates, any cell will do. */
  private int nearestCell(Junction junction) throws IOException {
    Probe point = new Probe(junction.latitude(), junction.longitude());
    IntArrayList found = new IntArrayList();
    task.before()
        .spatialIndex()
        .visitCells(
            new SpatialIndex.CellVisitor() {
              @Override
              public double rank(Box box) {
                return box.isEmpty() ? Double.POSITIVE_INFINITY : point.metresTo(box);
              }

              @Override
              public boolean wants(double rank) {
                return found.isEmpty();
              }

              @Override
              public void visit(int cell) {
                if (tree.isFilled(cell)) {
                  found.add(cell);
                }
              }
            });
    return !found.isEmpty()
        ? found.getInt(0)
        : tree.lastFilled() >= 0 ? tree.lastFilled() : tree.newCell(tree.parentOf(0));
  }

  private static boolean isNew(int cell) {
    return cell == Link.NO_CELL;
  }
}
