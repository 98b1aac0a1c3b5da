package cairn.pipeline.oracle;

import cairn.pipeline.oracle.RandomTown.Node;
import cairn.pipeline.oracle.RandomTown.Restriction;
import cairn.pipeline.oracle.RandomTown.Way;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Edits a town at random, day after day, and writes each day's change file. */
public final class Mappers {
  private static final int EDITS_PER_DAY = 14;

  private final RandomTown town;
  private final Random random;
  private Map<String, String> written;
  private int version;

  public Mappers(RandomTown town, long seed) {
    this.town = town;
    random = new Random(seed);
    written = town.elements();
  }

  /** Makes edits of every kind. */
  public void work() {
    for (int edit = 0; edit < EDITS_PER_DAY; edit++) {
      Way way =
          town.pick(town.ways.stream().filter(own -> !own.tags().containsKey("route")).toList());
      Node node = town.pick(way.nodes());
      switch (edit % 7) {
        case 0 -> way.tags().put("maxspeed", town.pick(List.of("10", "90")));
        case 1 -> remove(way);
        case 2 -> replace(node, random.nextInt(400) - 200, node.tags());
        case 3 -> sideStreet(node);
        case 4 -> way.tags().compute("access", (key, value) -> value == null ? "private" : null);
        case 5 ->
            replace(node, 0, node.tags().isEmpty() ? town.pick(RandomTown.FURNITURE) : Map.of());
        default -> {
          unrestrict(way);
          way.tags().put("oneway", town.pick(List.of("no", "yes", "-1")));
        }
      }
    }
    town.restrictions.remove(town.pick(town.restrictions));
    town.restrict(3);
  }

  /** Takes away the bollards between the districts, or puts them back. */
  public void setBollards(boolean standing) {
    town.sharedBollards.replaceAll(
        node ->
            replace(
                town.nodes.get((int) node.id() - 1),
                0,
                standing ? Map.of("barrier", "bollard") : Map.of()));
  }

  /** Lays out a district that touches no other, and returns its junctions. */
  public List<Node> foundDistrict(int column, int side) {
    return Stream.of(town.district(column, side)).flatMap(Stream::of).toList();
  }

  /** Joins two junctions by road. */
  public void join(Node from, Node to) {
    town.way(List.of(now(from), now(to)), "no");
  }

  /** Joins two junctions by a ferry, and returns its id. */
  public long openFerry(Node from, Node to) {
    join(from, to);
    Way ferry = town.ways.get(town.ways.size() - 1);
    ferry.tags().clear();
    ferry.tags().put("route", "ferry");
    return ferry.id();
  }

  public void removeWay(long id) {
    remove(town.ways.stream().filter(way -> way.id() == id).findAny().orElseThrow());
  }

  /** Writes what has changed since the last time. */
  public Path write(Path file) throws IOException {
    Map<String, String> now = town.elements();
    String stamp = " version='" + ++version + "'";
    StringBuilder xml = new StringBuilder("<osmChange version='0.6'>\n<modify>\n");
    now.forEach(
        (start, element) -> {
          if (!element.equals(written.get(start))) {
            xml.append(start).append(stamp).append(element.substring(start.length()));
          }
        });
    xml.append("</modify>\n<delete>\n");
    written.keySet().stream()
        .filter(start -> !now.containsKey(start))
        .forEach(start -> xml.append(start).append(stamp).append("/>\n"));
    written = now;
    return Files.writeString(file, xml + "</delete>\n</osmChange>\n");
  }

  private void sideStreet(Node from) {
    int north = (2000 + random.nextInt(1500)) * (random.nextBoolean() ? 1 : -1);
    town.way(
        List.of(
            from,
            town.add(
                from.latitude() + north, from.longitude() + 2000 + random.nextInt(1500), Map.of())),
        "no");
  }

  private void remove(Way way) {
    unrestrict(way);
    town.ways.remove(way);
  }

  private void unrestrict(Way way) {
    town.restrictions.removeIf(rule -> rule.ways().contains(way));
  }

  private Node now(Node node) {
    return town.nodes.get((int) node.id() - 1);
  }

  /** A restriction does not outlast a barrier on its ways. */
  private Node replace(Node old, int north, Map<String, String> tags) {
    Node node = new Node(old.id(), old.latitude() + north, old.longitude(), tags);
    town.nodes.set((int) old.id() - 1, node);
    if (tags.containsKey("barrier")) {
      town.ways.stream().filter(way -> way.nodes().contains(old)).forEach(this::unrestrict);
    }
    town.ways.replaceAll(
        way ->
            way.nodes().contains(old)
                ? new Way(way.id(), way.nodes().stream().map(this::now).toList(), way.tags())
                : way);
    Map<Long, Way> byId = town.ways.stream().collect(Collectors.toMap(Way::id, way -> way));
    town.restrictions.replaceAll(
        rule ->
            new Restriction(
                rule.only(),
                rule.ways().stream().map(way -> byId.get(way.id())).toList(),
                now(rule.first())));
    return node;
  }
}
