package cairn.pipeline.model;

import cairn.pipeline.spark.Results;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;

/** What an importer has to say about its input, gathered on the driver and reported once. */
public final class Diagnostics implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TreeMap<String, Long> dropped = new TreeMap<>();
  private final ArrayList<String> warnings = new ArrayList<>();
  private final LinkedHashMap<String, String> columns = new LinkedHashMap<>();

  private final LinkedHashMap<String, Object> drivingSide = new LinkedHashMap<>();

  /** Records which of a table's columns was taken for something. */
  public void chose(String role, String column) {
    columns.put(role, column);
  }

  public Map<String, String> columns() {
    return Collections.unmodifiableMap(columns);
  }

  /** Records the side on which traffic keeps, and how that is known. */
  public void foundDrivingSide(Map<String, Object> facts) {
    drivingSide.putAll(facts);
  }

  public Map<String, Object> drivingSide() {
    return Collections.unmodifiableMap(drivingSide);
  }

  public void drop(String reason, long count) {
    if (count > 0) {
      dropped.merge(reason, count, Long::sum);
    }
  }

  /** Counts what the tasks have dropped. */
  public void dropAll(JavaRDD<Map<String, Long>> counts) {
    Results.collect(counts).forEach(own -> own.forEach(this::drop));
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public SortedMap<String, Long> dropped() {
    return Collections.unmodifiableSortedMap(dropped);
  }

  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }
}
