package cairn;

import cairn.geo.Globe;
import cairn.geo.Probe;
import cairn.graph.Vertex;
import cairn.map.MapReader;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a route starts or ends: a vertex of the input, or a point near a road. */
public final class Place {
  private final long number;
  private final @Nullable String text;
  private final @Nullable Probe probe;

  private Place(long number, @Nullable String text, @Nullable Probe probe) {
    this.number = number;
    this.text = text;
    this.probe = probe;
  }

  /** Names a vertex by the number that it had in the input; in OpenStreetMap, a junction's node. */
  public static Place vertex(long id) {
    return new Place(id, null, null);
  }

  /** Names a vertex by its id as the input spelled it. */
  public static Place vertex(String id) {
    return new Place(0, Objects.requireNonNull(id), null);
  }

  /**
   * Names a point in WGS 84 degrees. A route uses the nearest point on a road.
   *
   * @throws IllegalArgumentException if the point is not on the globe
   */
  public static Place at(double latitude, double longitude) {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
      throw new IllegalArgumentException(
          "a latitude lies within 90 and a longitude within 180 degrees, but this is "
              + latitude
              + ","
              + longitude);
    }
    return new Place(0, null, new Probe(Globe.units(latitude), Globe.units(longitude)));
  }

  /** Returns the point, or null for a vertex. */
  @Nullable Probe probe() {
    return probe;
  }

  /** Returns the vertex, or {@link Vertex#NONE} if the map has no such id. */
  int find(MapReader map) throws IOException {
    return text == null ? map.find(number) : map.find(text);
  }
}
