package cairn.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Days of edits to an extract, as change files. Each day draws its roads evenly from those that
 * cars use, and in turn retags one, deletes one, bends one, and adds a side street to one.
 */
final class MapperDays {
  private static final Pattern ROAD =
      Pattern.compile(
          "[T,]highway=(motorway|trunk|primary|secondary|tertiary|unclassified|residential|living_street|service)\\w*[, ]");
  private static final List<String> NEW_TAGS =
      List.of(
          "maxspeed=30",
          "maxspeed=50",
          "maxspeed=70",
          "highway=residential",
          "highway=tertiary",
          "surface=gravel");
  private static final double BEND_DEGREES = 0.0001;
  private static final double STREET_DEGREES = 0.0005;
  private static final int SUBURB_SIDE = 32;

  private final Random random = new Random(1);
  private final Map<Long, Map<Character, String>> ways = new HashMap<>();
  private final Map<Long, Map<Character, String>> nodes = new HashMap<>();
  private final List<Long> undrawn;
  private final int roadsPerDay;
  private final SortedSet<String> edited = new TreeSet<>();
  private long nextId;

  /** Takes roads for so many days from a file, which may be a piece of the extract. */
  MapperDays(Path source, int roadsPerDay, int days, long firstNewId) throws IOException {
    this.roadsPerDay = roadsPerDay;
    nextId = firstNewId;
    List<Long> all = roads(source);
    Collections.shuffle(all, random);
    undrawn = new ArrayList<>(all.subList(0, days * roadsPerDay));
    Set<Long> drawn = new HashSet<>(undrawn);
    Opl.read(
        source,
        "way",
        line -> drawn.contains(Opl.id(line)),
        way -> ways.put(Long.valueOf(way.get('w')), way));
    Set<Long> used =
        ways.values().stream().flatMap(way -> nodesOf(way).stream()).collect(Collectors.toSet());
    Opl.read(
        source,
        "node",
        line -> used.contains(Opl.id(line)),
        node -> nodes.put(Long.valueOf(node.get('n')), node));
  }

  /** Returns the ids of a file's roads. */
  static List<Long> roads(Path extract) throws IOException {
    List<Long> ids = new ArrayList<>();
    Opl.read(extract, "way", ROAD.asPredicate(), way -> ids.add(Long.valueOf(way.get('w'))));
    return ids;
  }

  int roadsPerDay() {
    return roadsPerDay;
  }

  /** Writes the next day's changes, with a new suburb of about a thousand junctions or without. */
  Path writeNext(Path file, boolean suburb) throws IOException {
    edited.clear();
    List<Map<Character, String>> anchors = new ArrayList<>();
    for (int i = 0; i < roadsPerDay; i++) {
      Map<Character, String> way =
          Objects.requireNonNull(ways.get(undrawn.remove(undrawn.size() - 1)));
      List<Long> present = nodesOf(way).stream().filter(nodes::containsKey).toList();
      Map<Character, String> middle =
          present.isEmpty() ? null : nodes.get(present.get(present.size() / 2));
      if (i % 4 == 1) {
        raise(way).put('d', "D");
      } else if (i % 4 == 0 || middle == null) {
        retag(way);
      } else if (i % 4 == 2) {
        move(raise(middle), middle, BEND_DEGREES);
      } else {
        Map<Character, String> bend = move(create('n'), middle, STREET_DEGREES);
        street("residential", List.of(middle, bend, move(create('n'), bend, STREET_DEGREES)));
        anchors.add(middle);
      }
    }
    if (suburb) {
      suburb(anchors);
    }
    Opl.write(
        file,
        out -> {
          for (String name : edited) {
            Map<Character, String> element =
                Objects.requireNonNull(
                    (name.charAt(0) == 'n' ? nodes : ways).get(Long.valueOf(name.substring(1))));
            out.write(
                element.entrySet().stream()
                    .map(field -> field.getKey() + field.getValue())
                    .collect(Collectors.joining(" ", "", "\n")));
          }
        });
    return file;
  }

  /** A grid of streets, whose corners join the four known junctions that are nearest to it. */
  private void suburb(List<Map<Character, String>> anchors) {
    Map<Character, String> origin = anchors.get(0);
    List<List<Map<Character, String>>> rows = new ArrayList<>();
    for (int y = 0; y < SUBURB_SIDE; y++) {
      rows.add(new ArrayList<>());
      for (int x = 0; x < SUBURB_SIDE; x++) {
        rows.get(y)
            .add(
                place(
                    create('n'),
                    degrees(origin, 'x') + (x + 1) * STREET_DEGREES,
                    degrees(origin, 'y') + (y + 1) * STREET_DEGREES));
      }
      street("residential", rows.get(y));
    }
    IntStream.range(0, SUBURB_SIDE)
        .forEach(x -> street("residential", rows.stream().map(row -> row.get(x)).toList()));
    for (int corner = 0; corner < 4; corner++) {
      Map<Character, String> end =
          rows.get(corner / 2 * (SUBURB_SIDE - 1)).get(corner % 2 * (SUBURB_SIDE - 1));
      Map<Character, String> nearest =
          nodes.values().stream()
              .filter(node -> !edited.contains("n" + node.get('n')))
              .min(
                  Comparator.comparingDouble(
                      node ->
                          Math.hypot(
                              degrees(node, 'x') - degrees(end, 'x'),
                              degrees(node, 'y') - degrees(end, 'y'))))
              .orElseThrow();
      street("secondary", List.of(nearest, end));
    }
  }

  private void retag(Map<Character, String> way) {
    List<String> tags = new ArrayList<>(List.of(way.getOrDefault('T', "").split(",", -1)));
    List<String> choices = NEW_TAGS.stream().filter(tag -> !tags.contains(tag)).toList();
    String tag = choices.get(random.nextInt(choices.size()));
    tags.removeIf(old -> old.startsWith(tag.substring(0, tag.indexOf('=') + 1)));
    tags.add(tag);
    raise(way).put('T', String.join(",", tags));
  }

  private void street(String highway, List<Map<Character, String>> along) {
    Map<Character, String> way = create('w');
    way.put('T', "highway=" + highway + ",name=Street" + way.get('w'));
    way.put('N', along.stream().map(node -> "n" + node.get('n')).collect(Collectors.joining(",")));
  }

  private Map<Character, String> move(
      Map<Character, String> node, Map<Character, String> from, double most) {
    return place(
        node,
        degrees(from, 'x') + random.nextDouble(-most, most),
        degrees(from, 'y') + random.nextDouble(-most, most));
  }

  private static Map<Character, String> place(
      Map<Character, String> node, double longitude, double latitude) {
    node.put('x', String.format(Locale.ROOT, "%.7f", longitude));
    node.put('y', String.format(Locale.ROOT, "%.7f", latitude));
    return node;
  }

  private Map<Character, String> create(char type) {
    Map<Character, String> element = new LinkedHashMap<>(Map.of(type, Long.toString(nextId)));
    (type == 'n' ? nodes : ways).put(nextId++, element);
    return raise(element);
  }

  private Map<Character, String> raise(Map<Character, String> element) {
    char type = element.containsKey('n') ? 'n' : 'w';
    edited.add(type + element.get(type));
    element.put('v', Integer.toString(Integer.parseInt(element.getOrDefault('v', "0")) + 1));
    return element;
  }

  private static double degrees(Map<Character, String> node, char axis) {
    return Double.parseDouble(node.get(axis));
  }

  private static List<Long> nodesOf(Map<Character, String> way) {
    return Pattern.compile(",")
        .splitAsStream(way.getOrDefault('N', ""))
        .map(node -> Long.valueOf(node.substring(1)))
        .toList();
  }
}
