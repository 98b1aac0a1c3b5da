package cairn.query.snap;

import cairn.map.MapReader;
import cairn.map.geo.Line;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import java.io.IOException;
import java.util.List;

/** The line that a route follows, in plain numbers. */
public final class RouteLine {
  public static final RouteLine NONE = new RouteLine(0);

  private final int[] latitude;
  private final int[] longitude;
  private int size;

  private RouteLine(int capacity) {
    latitude = new int[capacity];
    longitude = new int[capacity];
  }

  public RouteLine(Line line) {
    latitude = line.latitude();
    longitude = line.longitude();
    size = line.size();
  }

  public static RouteLine along(List<EdgeSlice> slices) {
    int capacity = 0;
    for (EdgeSlice slice : slices) {
      capacity += slice.edge().line().size();
    }
    RouteLine points = new RouteLine(capacity);
    for (EdgeSlice slice : slices) {
      Line line = slice.edge().line();
      points.append(line, slice.from());
      if (slice.from() < slice.to()) {
        for (int i = (int) slice.from() + 1; i < slice.to(); i++) {
          points.append(line.latitude()[i], line.longitude()[i]);
        }
      } else {
        for (int i = (int) Math.ceil(slice.from()) - 1; i > slice.to(); i--) {
          points.append(line.latitude()[i], line.longitude()[i]);
        }
      }
      points.append(line, slice.to());
    }
    return points;
  }

  /** Returns a point for each vertex. */
  public static RouteLine through(MapReader map, VertexPath path) throws IOException {
    RouteLine points = new RouteLine(path.size());
    for (; points.size < path.size(); points.size++) {
      int vertex = path.get(points.size);
      Line cell = map.roads().coordinates(Vertex.cell(vertex));
      points.latitude[points.size] = cell.latitude()[Vertex.local(vertex)];
      points.longitude[points.size] = cell.longitude()[Vertex.local(vertex)];
    }
    return points;
  }

  public static RouteLine at(Line line, double position) {
    RouteLine point = new RouteLine(1);
    point.append(line, position);
    return point;
  }

  /** Joins lines. A point that ends one and starts the next stands once. */
  public static RouteLine joined(List<RouteLine> lines) {
    RouteLine all = new RouteLine(lines.stream().mapToInt(RouteLine::size).sum());
    for (RouteLine next : lines) {
      if (next.size > 0) {
        all.append(next.latitude[0], next.longitude[0]);
        System.arraycopy(next.latitude, 1, all.latitude, all.size, next.size - 1);
        System.arraycopy(next.longitude, 1, all.longitude, all.size, next.size - 1);
        all.size += next.size - 1;
      }
    }
    return all;
  }

  public Line line() {
    return new Line(latitude, longitude).part(0, size - 1);
  }

  public int latitude(int point) {
    return latitude[point];
  }

  public int longitude(int point) {
    return longitude[point];
  }

  public int size() {
    return size;
  }

  private void append(Line line, double position) {
    append((int) Math.rint(line.latitudeAt(position)), (int) line.longitudeAt(position));
  }

  private void append(int north, int east) {
    if (size == 0 || north != latitude[size - 1] || east != longitude[size - 1]) {
      latitude[size] = north;
      longitude[size++] = east;
    }
  }
}
