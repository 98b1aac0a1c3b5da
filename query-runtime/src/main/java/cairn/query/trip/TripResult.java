package cairn.query.trip;

import cairn.query.search.Outcome;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a query for a route.
 *
 * @param outcome how it ended
 * @param route the best, if one was found
 * @param work that it took
 * @param stages from each place to the next, if there are stops
 * @param alternatives the lightest first
 * @param failure what it failed at, if it did
 */
public record TripResult(
    Outcome outcome,
    RouteResult route,
    Work work,
    List<TripResult> stages,
    List<TripResult> alternatives,
    Diagnosis.@Nullable Failure failure) {

  private static final List<TripResult> NONE = Collections.emptyList();

  static TripResult found(RouteResult route, Work work) {
    return found(route, work, NONE);
  }

  static TripResult found(RouteResult route, Work work, List<TripResult> alternatives) {
    return new TripResult(Outcome.FOUND, route, work, NONE, alternatives, null);
  }

  static TripResult through(List<TripResult> stages, Work work) {
    List<RouteResult> routes = stages.stream().map(TripResult::route).collect(Collectors.toList());
    return new TripResult(Outcome.FOUND, RouteResult.through(routes), work, stages, NONE, null);
  }

  static TripResult failed(Outcome outcome, Work work, Diagnosis.@Nullable Failure failure) {
    return new TripResult(outcome, RouteResult.NONE, work, NONE, NONE, failure);
  }
}
