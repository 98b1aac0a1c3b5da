package cairn.pipeline.overlay;

import cairn.map.Child;
import cairn.map.Weighting;
import cairn.pipeline.cells.Cell;
import cairn.pipeline.cells.Cells;
import cairn.pipeline.cells.Core;
import cairn.pipeline.cells.Tile;
import cairn.pipeline.partition.Partition;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Shared;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * The contracted parts of a map. Each tile contracts its own; those above follow level by level.
 *
 * @param ofTiles each tile's, in order
 * @param above those above the tiles, in order; null if there is one tile
 */
public record ContractedParts(
    JavaRDD<List<ContractedPart>> ofTiles, @Nullable JavaRDD<List<ContractedPart>> above)
    implements Serializable {
  private record Handed(int part, int parent, Core core) implements Serializable {}

  public static ContractedParts of(Cells cells, Weighting weighting) {
    Partition partition = cells.partition();
    Shared<Partition> shared = Shared.of(Rdds.context(cells.tiles()), partition);
    JavaRDD<List<ContractedPart>> ofTiles =
        Rdds.compute(
            Rdds.map(
                cells.tiles(), (number, tile) -> ofTile(number, tile, shared.value(), weighting)));
    int first = partition.firstPart()[partition.tileCount()];
    int[] parents = partition.parentOfPart();
    if (partition.tileCount() == 1) {
      return new ContractedParts(ofTiles, null);
    }
    int[] height = new int[parents.length];
    for (int part = first; part < parents.length - 1; part++) {
      height[parents[part]] = Math.max(height[parents[part]], height[part] + 1);
    }
    List<JavaRDD<List<ContractedPart>>> levels = new ArrayList<>();
    JavaRDD<List<ContractedPart>> done = ofTiles;
    for (int level = 0; level <= height[parents.length - 1]; level++) {
      int wanted = level;
      int[] parts =
          IntStream.range(first, parents.length).filter(part -> height[part] == wanted).toArray();
      levels.add(Rdds.compute(contract(done, parts, shared, weighting)));
      done = done.union(levels.get(level));
    }
    Blocks blocks = new Blocks(parents.length - first, 16);
    JavaRDD<List<ContractedPart>> all = levels.stream().reduce(JavaRDD::union).orElseThrow();
    JavaRDD<List<ContractedPart>> above =
        Rdds.compute(
            Exchange.items(all, blocks.count(), part -> blocks.of(part.number() - first))
                .map(
                    own ->
                        own.stream()
                            .sorted(Comparator.comparingInt(ContractedPart::number))
                            .toList()));
    levels.forEach(Rdds::release);
    return new ContractedParts(ofTiles, above);
  }

  /** Returns all parts, in order. */
  public JavaRDD<List<ContractedPart>> all() {
    return above == null ? ofTiles : ofTiles.union(above);
  }

  private static List<ContractedPart> ofTile(
      int number, Tile tile, Partition partition, Weighting weighting) {
    int first = partition.firstPart()[number];
    int end = partition.firstPart()[number + 1];
    List<NavigableMap<Integer, Core>> children =
        Stream.<NavigableMap<Integer, Core>>generate(TreeMap::new).limit(end - first).toList();
    for (Cell cell : tile.cells()) {
      if (cell.size() > 0) {
        children
            .get(partition.parentOfCell()[cell.number()] - first)
            .put(cell.number(), cell.core());
      }
    }
    List<ContractedPart> parts = new ArrayList<>();
    for (int part = first; part < end; part++) {
      int parent = partition.parentOfPart()[part];
      parts.add(
          ContractedPart.of(
              part, parent, children.get(part - first), ContractedPart.Order.NONE, weighting));
      if (part < end - 1) {
        children.get(parent - first).put(Child.ofPart(part), parts.get(part - first).core());
      }
    }
    return parts;
  }

  /** Contracts the given parts, whose children are all done, in a task each. */
  private static JavaRDD<List<ContractedPart>> contract(
      JavaRDD<List<ContractedPart>> done,
      int[] parts,
      Shared<Partition> partition,
      Weighting weighting) {
    JavaRDD<List<Handed>> cores =
        done.map(
            own ->
                own.stream()
                    .map(
                        part ->
                            new Handed(
                                part.number(),
                                partition.value().parentOfPart()[part.number()],
                                part.core()))
                    .filter(handed -> Arrays.binarySearch(parts, handed.parent) >= 0)
                    .toList());
    return Rdds.map(
        Exchange.items(cores, parts.length, handed -> Arrays.binarySearch(parts, handed.parent)),
        (place, own) -> {
          NavigableMap<Integer, Core> children = new TreeMap<>();
          own.forEach(handed -> children.put(Child.ofPart(handed.part), handed.core));
          return List.of(
              ContractedPart.of(
                  parts[place],
                  partition.value().parentOfPart()[parts[place]],
                  children,
                  ContractedPart.Order.NONE,
                  weighting));
        });
  }
}
