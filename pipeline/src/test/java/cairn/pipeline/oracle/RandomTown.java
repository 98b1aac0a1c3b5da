package cairn.pipeline.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seeded town: districts of crooked blocks, with one-way and private streets, signals, barriers,
 * tolls, limits and turn restrictions. Districts touch only at bollards, so each is an island, and
 * a bollard lies on two.
 */
public final class RandomTown {
  /** A node. Coordinates are in ten-millionths of a degree. */
  public record Node(long id, int latitude, int longitude, Map<String, String> tags) {}

  /** A way. */
  public record Way(long id, List<Node> nodes, Map<String, String> tags) {
    Node end(boolean last) {
      return nodes.get(last ? nodes.size() - 1 : 0);
    }

    boolean runsFrom(Node end) {
      String oneway = tags.getOrDefault("oneway", "no");
      return !oneway.equals(end.equals(end(false)) ? "-1" : "yes");
    }

    Node otherEnd(Node end) {
      return end(end.equals(end(false)));
    }
  }

  /** A restriction along ways that meet end to end, the first two at the given node. */
  public record Restriction(boolean only, List<Way> ways, Node first) {}

  private static final int SOUTH = 470_000_000;
  private static final int BLOCK = 10_000;
  private static final List<String> CLASSES =
      List.of("residential", "residential", "residential", "tertiary", "primary");

  static final List<Map<String, String>> FURNITURE =
      List.of(
          Map.of("barrier", "gate"),
          Map.of("barrier", "bollard"),
          Map.of("barrier", "gate", "access", "private"),
          Map.of("highway", "traffic_signals", "direction", "both"));

  private static final Map<String, String> FOR_ACCESS =
      Map.of("maxweight", "41", "maxweight:conditional", "none @ destination");

  /**
   * Every so many plain nodes and ways have one of these. No built-in profile's vehicle exceeds
   * them.
   */
  private static final List<Map<String, String>> NODE_SIGNS =
      List.of(
          Map.of("maxheight", "4.5"),
          Map.of("highway", "toll_gantry"),
          Map.of("highway", "turning_circle"),
          FOR_ACCESS);

  private static final List<Map<String, String>> WAY_SIGNS =
      List.of(
          Map.of("toll", "yes"),
          Map.of("toll:forward", "yes"),
          Map.of("maxheight", "4.5"),
          Map.of("toll", "yes"),
          Map.of("toll:backward", "yes"),
          Map.of("maxheight:backward", "4.5"),
          Map.of("maxwidth", "3"),
          FOR_ACCESS);

  public final List<Node> nodes = new ArrayList<>();
  public final List<Way> ways = new ArrayList<>();
  public final List<Restriction> restrictions = new ArrayList<>();

  /** The bollards between two districts, in pairs that join the same two. */
  public final List<Node> sharedBollards = new ArrayList<>();

  private final Random random;
  private long lastWay;

  /** Lays out square districts with the given numbers of junctions a side, from west to east. */
  public RandomTown(long seed, int... sides) {
    random = new Random(seed);
    Node[][] before = null;
    int column = 0;
    for (int side : sides) {
      Node[][] district = district(column, side);
      if (before != null) {
        for (int row : new int[] {0, Math.min(side, before.length) - 1}) {
          Node bollard = node(column - 1, row, Map.of("barrier", "bollard"));
          sharedBollards.add(bollard);
          way(List.of(before[before.length - 1][row], bollard, district[0][row]), "no");
        }
      }
      before = district;
      column += side + 1;
    }
    restrict(ways.size() / 4);
  }

  /**
   * Changes the town as roadworks would. Some ways get a bypass with a new junction, some get
   * another speed limit, and some that no restriction or district needs are dug up.
   */
  public void doRoadworks() {
    Set<Long> needed = new HashSet<>();
    restrictions.forEach(rule -> rule.ways.forEach(way -> needed.add(way.id)));
    Set<Long> dugUp = new HashSet<>();
    for (Way way : List.copyOf(ways)) {
      int work = random.nextInt(100);
      if (!Collections.disjoint(way.nodes, sharedBollards)) {
        continue;
      }
      if (work < 2) {
        Node start = way.end(false);
        Node bend = add(start.latitude + BLOCK / 2, start.longitude + BLOCK / 2, Map.of());
        way(List.of(start, bend), "no");
        way(List.of(bend, way.end(true)), "no");
      } else if (work < 7) {
        way.tags.put("maxspeed", pick(List.of("10", "90")));
      } else if (work < 9 && !needed.contains(way.id)) {
        dugUp.add(way.id);
      }
    }
    ways.removeIf(way -> dugUp.contains(way.id));
  }

  public Path write(Path file) throws IOException {
    return Files.writeString(
        file, "<osm version='0.6'>\n" + String.join("", elements().values()) + "</osm>\n");
  }

  /** Returns the XML of each element, by the start of that: its type and its id. */
  Map<String, String> elements() {
    Map<String, String> all = new LinkedHashMap<>();
    for (Node node : nodes) {
      all.put(
          "<node id='%d'".formatted(node.id),
          " lat='%s' lon='%s'>%s</node>\n"
              .formatted(node.latitude / 1e7, node.longitude / 1e7, xml(node.tags)));
    }
    for (Way way : ways) {
      String refs =
          way.nodes.stream()
              .map(node -> "<nd ref='" + node.id + "'/>")
              .collect(Collectors.joining());
      all.put("<way id='%d'".formatted(way.id), ">" + refs + xml(way.tags) + "</way>\n");
    }
    for (int i = 0; i < restrictions.size(); i++) {
      all.put(
          "<relation id='%d'".formatted(i + 1), ">" + xml(restrictions.get(i)) + "</relation>\n");
    }
    all.replaceAll((start, rest) -> start + rest);
    return all;
  }

  Node[][] district(int firstColumn, int side) {
    Node[][] grid = new Node[side][side];
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        grid[x][y] = node(firstColumn + x, y, junctionTags());
      }
    }
    for (int line = 0; line < side; line++) {
      int row = line;
      street(List.of(grid[line]));
      street(Stream.of(grid).map(column -> column[row]).toList());
    }
    return grid;
  }

  private Map<String, String> junctionTags() {
    int kind = random.nextInt(40);
    return kind == 0
        ? Map.of("barrier", "bollard")
        : kind < 4 ? Map.of("highway", "traffic_signals") : Map.of();
  }

  /** Cuts a row of junctions into ways of one to three blocks, and leaves some out. */
  private void street(List<Node> junctions) {
    for (int first = 0; first < junctions.size() - 1; ) {
      int last = Math.min(junctions.size() - 1, first + Math.max(1, random.nextInt(4)));
      if (random.nextInt(9) > 0) {
        List<Node> line = new ArrayList<>(List.of(junctions.get(first)));
        for (int next = first + 1; next <= last; next++) {
          if (random.nextBoolean()) {
            line.add(between(junctions.get(next - 1), junctions.get(next)));
          }
          line.add(junctions.get(next));
        }
        way(line, pick(List.of("no", "no", "no", "no", "no", "no", "yes", "-1")));
      }
      first = last;
    }
  }

  private Node between(Node a, Node b) {
    return add(
        (a.latitude + b.latitude) / 2 + jitter(BLOCK / 12),
        (a.longitude + b.longitude) / 2 + jitter(BLOCK / 12),
        random.nextInt(12) == 0 ? pick(FURNITURE) : Map.of());
  }

  private Node node(int x, int y, Map<String, String> tags) {
    return add(SOUTH + y * BLOCK + jitter(BLOCK / 5), x * BLOCK + jitter(BLOCK / 5), tags);
  }

  Node add(int latitude, int longitude, Map<String, String> tags) {
    Node node =
        new Node(
            nodes.size() + 1,
            latitude,
            longitude,
            tags.isEmpty() ? every(13, nodes.size(), NODE_SIGNS) : tags);
    nodes.add(node);
    return node;
  }

  void way(List<Node> line, String oneway) {
    Map<String, String> tags = new TreeMap<>();
    tags.put("highway", pick(CLASSES));
    tags.put("name", "Street " + random.nextInt(200));
    tags.put("oneway", oneway);
    if (random.nextInt(12) == 0) {
      tags.put("access", "private");
    }
    tags.put("maxspeed", pick(List.of("20", "30", "50", "70")));
    tags.putAll(every(5, ways.size(), WAY_SIGNS));
    ways.add(new Way(++lastWay, line, tags));
  }

  private static Map<String, String> every(int step, int count, List<Map<String, String>> signs) {
    return count % step == step - 1 ? signs.get(count / step % signs.size()) : Map.of();
  }

  /** Follows ways end to end, so that every restriction can be driven and has one reading. */
  void restrict(int attempts) {
    Map<Node, List<Way>> ending = new HashMap<>();
    for (Way way : ways) {
      Stream.of(way.end(false), way.end(true))
          .forEach(end -> ending.computeIfAbsent(end, absent -> new ArrayList<>()).add(way));
    }
    for (int attempt = 0; attempt < attempts; attempt++) {
      List<Way> chain = new ArrayList<>(List.of(pick(ways)));
      Node first = chain.get(0).end(random.nextBoolean());
      int length = pick(List.of(2, 2, 2, 3, 3, 4));
      boolean drivable = chain.get(0).runsFrom(chain.get(0).otherEnd(first));
      for (Node at = first; drivable && chain.size() < length; ) {
        Way next = pick(ending.get(at));
        drivable =
            next.runsFrom(at)
                && !next.tags.containsKey("route")
                && !chain.get(0).tags.containsKey("route")
                && (length == 2 || !chain.contains(next))
                && next.nodes.stream().noneMatch(node -> node.tags.containsKey("barrier"));
        chain.add(next);
        at = next.otherEnd(at);
      }
      if (drivable) {
        restrictions.add(new Restriction(random.nextInt(4) == 0, chain, first));
      }
    }
  }

  private static String xml(Restriction restriction) {
    String member = "<member type='%s' ref='%d' role='%s'/>";
    List<Way> chain = restriction.ways;
    StringBuilder xml = new StringBuilder();
    for (int i = 0; i < chain.size(); i++) {
      String role = i == 0 ? "from" : i == chain.size() - 1 ? "to" : "via";
      xml.append(member.formatted("way", chain.get(i).id, role));
    }
    if (chain.size() == 2) {
      xml.append(member.formatted("node", restriction.first.id, "via"));
    }
    String kind = restriction.only ? "only_straight_on" : "no_left_turn";
    return xml + xml(Map.of("type", "restriction", "restriction", kind));
  }

  private static String xml(Map<String, String> tags) {
    return tags.entrySet().stream()
        .map(tag -> "<tag k='%s' v='%s'/>".formatted(tag.getKey(), tag.getValue()))
        .collect(Collectors.joining());
  }

  private int jitter(int most) {
    return random.nextInt(2 * most) - most;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
