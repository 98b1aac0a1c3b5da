package cairn.pipeline.ingest.ways;

import cairn.pipeline.ingest.profile.Misspellings;
import cairn.pipeline.ingest.turns.SourceRestriction;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Link;
import cairn.pipeline.model.Metadata;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;

/**
 * Makes the edges of a few ways in one task, just as {@link SourceRoads} would among all others.
 * The sides of the road are last night's; {@link #metadata} tells whether those still hold.
 */
public final class LocalRoads implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * What some ways yield.
   *
   * @param links their edges, in order
   * @param dropped counts by reason
   * @param circulation as in {@link SourceRoads#circulation}
   */
  public record Made(List<Link> links, Map<String, Long> dropped, Map<Long, Long> circulation) {}

  private final Travelling travelling;
  private final DrivingSides sides;

  /** Takes last night's {@link SourceRoads#circulation}. */
  public LocalRoads(Travelling travelling, Map<Long, Long> circulation) {
    this.travelling = travelling;
    sides =
        DrivingSides.of(
            Circulation.showingSides(circulation), travelling.side(), new Diagnostics());
  }

  /**
   * Takes the wanted ways among all that bear on them, with their restrictions. A rule that is
   * dropped is counted with its first way.
   */
  public Made make(
      PlacedWays placed,
      LongPredicate wanted,
      List<SourceRestriction> rules,
      Map<Long, Long> twins,
      Map<Long, Double> ferrySeconds) {
    Map<String, Long> dropped = new HashMap<>();
    EdgeMaker.Made made =
        EdgeMaker.make(
            placed,
            wanted,
            RestrictionJoin.within(
                rules,
                placed,
                twins,
                rule -> wanted.test(rule.ways().findFirst().orElseThrow()),
                dropped),
            ClosedArm.allOf(placed).stream().collect(Collectors.groupingBy(ClosedArm::node)),
            new EdgeMaker.Context(travelling.metric(), twins, ferrySeconds, sides));
    dropped.putAll(made.dropped());
    dropped.put(
        PlacedWays.CLOSED,
        Arrays.stream(placed.ways().where(WayList.Kind.CLOSED))
            .filter(way -> wanted.test(placed.ways().ids()[way]))
            .count());
    return new Made(
        made.roads().links().stream().sorted(Link.ORDER).toList(),
        dropped,
        Circulation.of(placed, wanted));
  }

  /** Returns tonight's metadata, unless traffic now seems to keep to another side somewhere. */
  public Optional<Metadata> metadata(
      Map<Long, Long> before,
      Map<Long, Long> now,
      Map<String, String> properties,
      Diagnostics diagnostics) {
    Misspellings.in(travelling.profile()).forEach(diagnostics::warn);
    List<Circulation> squares = Circulation.showingSides(now);
    Set<Circulation> changed = votes(Circulation.showingSides(before));
    votes(squares)
        .forEach(
            vote -> {
              if (!changed.remove(vote)) {
                changed.add(vote);
              }
            });
    return Optional.of(travelling.metadata(properties, sides.mostlyLeft()))
        .filter(
            any ->
                DrivingSides.of(squares, travelling.side(), diagnostics)
                    .agreesWith(sides, List.copyOf(changed)));
  }

  private static Set<Circulation> votes(List<Circulation> squares) {
    return squares.stream()
        .map(one -> new Circulation(one.square(), Long.signum(one.degrees())))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
