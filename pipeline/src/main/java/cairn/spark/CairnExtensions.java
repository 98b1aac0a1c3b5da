package cairn.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.QueryPlanningTracker;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.types.StringType;
import scala.Option;
import scala.Tuple3;
import scala.collection.Iterator;
import scala.collection.JavaConverters;
import scala.collection.Seq;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Adds {@code cairn_route} and {@code cairn_route_line} to Spark SQL. Name this class in {@code
 * spark.sql.extensions}.
 *
 * <p>One jar serves Spark 3.5 and 4, whose Scalas differ in the type of a sequence. So Spark's own
 * expression for a function is made by reflection, and none is defined here.
 */
public final class CairnExtensions extends AbstractFunction1<SparkSessionExtensions, BoxedUnit> {
  private static final String ARGUMENTS = "(map, from_lat, from_lon, to_lat, to_lon)";

  /** The maps of each query that is being planned, so that all its calls get one release. */
  private static final Map<QueryPlanningTracker, Map<String, PinnedMap>> PINNED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** For Spark to call. */
  public CairnExtensions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    inject(
        extensions,
        "cairn_route",
        false,
        "Returns the status, cost, distance_m and duration_s of the best route.");
    inject(
        extensions,
        "cairn_route_line",
        true,
        "Returns the same as cairn_route, and the route's line as WKB.");
    return BoxedUnit.UNIT;
  }

  private static void inject(
      SparkSessionExtensions extensions, String name, boolean withLine, String usage) {
    extensions.injectFunction(
        new Tuple3<>(
            new FunctionIdentifier(name),
            new ExpressionInfo(
                CairnExtensions.class.getName(),
                null,
                name,
                "_FUNC_" + ARGUMENTS + " - " + usage,
                "",
                "",
                "",
                "",
                "",
                "",
                ""),
            new AbstractFunction1<Seq<Expression>, Expression>() {
              @Override
              public Expression apply(Seq<Expression> arguments) {
                List<Expression> all = new ArrayList<>();
                for (Iterator<Expression> each = arguments.iterator(); each.hasNext(); ) {
                  all.add(each.next());
                }
                return call(name, withLine, all);
              }
            }));
  }

  private static Expression call(String name, boolean withLine, List<Expression> arguments) {
    if (arguments.size() != 5
        || !arguments.stream().skip(1).map(Expression::dataType).allMatch(Columns::holdsDegrees)) {
      throw new IllegalArgumentException(
          name + " takes " + ARGUMENTS + ", the last four in degrees");
    }
    Expression map = arguments.get(0);
    Object path = map.foldable() && map.dataType() instanceof StringType ? map.eval(null) : null;
    if (path == null) {
      throw new IllegalArgumentException(
          name + " takes its map as a constant text, the same for all rows");
    }
    Option<QueryPlanningTracker> query = QueryPlanningTracker.get();
    Map<String, PinnedMap> known =
        query.isDefined()
            ? PINNED.computeIfAbsent(query.get(), absent -> new HashMap<>())
            : new HashMap<>();
    RouteFunction function =
        new RouteFunction(
            known.computeIfAbsent(
                path.toString(), absent -> PinnedMap.of(absent, SparkSession.active())),
            withLine);
    try {
      // The function, its type, its arguments, no encoders, its name, never null, and
      // deterministic.
      return (Expression)
          ScalaUDF.class.getConstructors()[0].newInstance(
              function,
              function.type(),
              list(arguments.subList(1, 5)),
              list(List.of()),
              Option.empty(),
              Option.apply(name),
              false,
              true);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new IllegalStateException(name + " needs Spark 3.5 or 4", e);
    }
  }

  private static Object list(List<Expression> items) {
    return JavaConverters.asScalaBuffer(items).toList();
  }
}
