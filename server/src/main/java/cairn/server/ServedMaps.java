package cairn.server;

import cairn.MapInfo;
import cairn.MapUpdater;
import cairn.io.Json;
import cairn.map.Summary;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The maps of one server, by profile name. All are added before it starts. */
public final class ServedMaps implements Closeable {
  private static final long LOOK_EVERY_MILLIS = 500;

  private final Map<String, FollowedMap> byName = new LinkedHashMap<>();
  private final ScheduledExecutorService follower = Executors.newSingleThreadScheduledExecutor();

  /**
   * Opens a map file, or a release folder's latest map.
   *
   * @param name for requests to call it by; null for its profile's
   * @param trust checks each map's signature
   * @throws IllegalArgumentException if the map cannot be served, or the name is taken
   */
  public void add(@Nullable String name, Path source, long cacheBytes, MapUpdater trust)
      throws IOException {
    FollowedMap map = new FollowedMap(source, cacheBytes, trust);
    String own =
        name != null
            ? name
            : nameOf(
                map.info()
                    .properties()
                    .getOrDefault("profile", String.valueOf(source.getFileName())));
    if (!map.info().hasCoordinates()) {
      map.close();
      throw new IllegalArgumentException(
          source
              + " has no coordinates; give them in degrees, by --nodes for a table or --coordinates for DIMACS");
    } else if (byName.putIfAbsent(own, map) != null) {
      map.close();
      throw new IllegalArgumentException(
          "two maps are called '" + own + "'; name one, as in NAME=" + source);
    }
  }

  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /**
   * Returns the map of a name; or the first whose mode of travel it is, as OSRM's clients say
   * "driving"; or the only one.
   */
  @Nullable MapVersion lease(String name) {
    FollowedMap named = byName.get(name);
    if (named != null) {
      return named.lease();
    }
    for (FollowedMap map : byName.values()) {
      if (byName.size() == 1 || name.equals(map.info().properties().get(Summary.MODE))) {
        return map.lease();
      }
    }
    return null;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It ends when the follower is shut down.
  void follow(Consumer<String> log) {
    follower.scheduleWithFixedDelay(
        () -> byName.values().forEach(map -> map.refresh(log)),
        LOOK_EVERY_MILLIS,
        LOOK_EVERY_MILLIS,
        TimeUnit.MILLISECONDS);
  }

  void describe(JsonGenerator json) throws IOException {
    json.writeStringField("status", "ok");
    json.writeObjectFieldStart("maps");
    for (Map.Entry<String, FollowedMap> map : byName.entrySet()) {
      MapInfo info = map.getValue().info();
      Map<String, String> facts = new LinkedHashMap<>(Map.of("build_id", info.buildId()));
      List.of(Summary.RELEASE, "data_date", "credit")
          .forEach(key -> facts.put(key, info.properties().getOrDefault(key, "")));
      facts.put("update_error", map.getValue().fault());
      facts.values().removeIf(String::isEmpty);
      Json.object(json, map.getKey(), facts);
    }
    json.writeEndObject();
  }

  @Override
  public void close() throws IOException {
    follower.shutdown();
    try {
      follower.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    for (FollowedMap map : byName.values()) {
      map.close();
    }
  }

  /** A profile of one's own is named after its file. */
  private static String nameOf(String file) {
    return file.replaceAll(".*[/\\\\]|\\.(profile|cairn)$", "").replaceAll("[^\\w.-]", "-");
  }
}
