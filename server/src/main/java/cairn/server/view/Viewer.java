package cairn.server.view;

import cairn.CairnMap;
import cairn.RouteOptions;
import cairn.format.MapFile;
import cairn.storage.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The page, its tiles and its routes, for one map. */
public final class Viewer implements Closeable {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
  private static final Pattern FILE = Pattern.compile("/([a-z]+\\.(js|css))?");
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html; charset=utf-8", "js", "text/javascript", "css", "text/css");
  private static final Set<String> ANSWERS =
      Set.of("/map.json", "/pins.json", "/route.json", "/reach.json");
  private static final Pattern TILE =
      Pattern.compile("/tiles/(\\d|1\\d|2[0-2])/(\\d{1,7})/(\\d{1,7})\\.png");

  private final CairnMap map;
  private final MapFile pages;
  private final Inspector inspector;

  /**
   * Opens the file for itself, twice: one cache is emptied for each route, and the other serves the
   * drawing.
   */
  public Viewer(Path file, String title, long cacheBytes) throws IOException {
    map = CairnMap.open(file, cacheBytes / 2);
    Storage storage = null;
    try {
      storage = Storage.of(file);
      pages = new MapFile(storage, cacheBytes);
    } catch (IOException e) {
      map.close();
      if (storage != null) {
        storage.close();
      }
      throw e;
    }
    inspector = new Inspector(title, map, pages.newReader());
  }

  public static boolean serves(String path) {
    return file(path) != null
        || ANSWERS.contains(path)
        || (path.startsWith("/tiles/") && TILE.matcher(path).matches());
  }

  /**
   * Answers a path that it {@link #serves}. Takes the names of all the server's maps, and its
   * limits on a query.
   */
  public Reply answer(
      String path, Question question, List<String> names, RouteOptions limits, OutputStream body)
      throws IOException {
    Matcher tile = TILE.matcher(path);
    if (tile.matches()) {
      RasterTile roads =
          new RasterTile(
              Integer.parseInt(tile.group(1)),
              Integer.parseInt(tile.group(2)),
              Integer.parseInt(tile.group(3)));
      body.write(roads.draw(pages.newReader()));
      return new Reply(200, "image/png");
    }
    return switch (path) {
      case "/map.json" -> Reply.json(200, body, json -> inspector.describe(names, json));
      case "/pins.json" -> Reply.json(200, body, json -> inspector.pins(question, json));
      case "/route.json" -> Reply.json(200, body, json -> inspector.route(question, limits, json));
      case "/reach.json" -> Reply.json(200, body, json -> inspector.reach(question, limits, json));
      default -> copy(Objects.requireNonNull(file(path)), body);
    };
  }

  @Override
  public void close() throws IOException {
    try (map) {
      pages.close();
    }
  }

  /** Returns the page, or one of its scripts and styles, or null if the path names none. */
  private static @Nullable URL file(String path) {
    if (!FILE.matcher(path).matches()) {
      return null;
    }
    String name = path.equals("/") ? "index.html" : path.substring(1);
    return Viewer.class.getResource(name.startsWith("leaflet.") ? LEAFLET + name : name);
  }

  private static Reply copy(URL file, OutputStream body) throws IOException {
    try (InputStream in = file.openStream()) {
      in.transferTo(body);
    }
    String extension = file.getPath().substring(file.getPath().lastIndexOf('.') + 1);
    return new Reply(200, Objects.requireNonNull(TYPES.get(extension)));
  }
}
