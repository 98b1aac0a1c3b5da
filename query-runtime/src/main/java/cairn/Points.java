package cairn;

import cairn.geo.Globe;
import cairn.geo.Line;
import cairn.graph.Vertex;
import cairn.graph.VertexPath;
import cairn.map.MapReader;
import cairn.snap.EdgeSlice;
import java.io.IOException;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** A route's line. It holds plain numbers, and makes each {@link Point} when it is asked for. */
final class Points extends AbstractList<Point> implements RandomAccess {
  private final int[] latitude;
  private final int[] longitude;
  private int size;

  private Points(int capacity) {
    latitude = new int[capacity];
    longitude = new int[capacity];
  }

  Points(Line line) {
    latitude = line.latitude();
    longitude = line.longitude();
    size = line.size();
  }

  static Points along(List<EdgeSlice> slices) {
    int capacity = 0;
    for (EdgeSlice slice : slices) {
      capacity += slice.edge().line().size();
    }
    Points points = new Points(capacity);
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

  static Point at(Line line, double position) {
    return new Point(
        Math.rint(line.latitudeAt(position)) / Globe.UNITS_PER_DEGREE,
        line.longitudeAt(position) / Globe.UNITS_PER_DEGREE);
  }

  /** Returns a point for each vertex. */
  static Points at(MapReader map, VertexPath path) throws IOException {
    Points points = new Points(path.size());
    for (; points.size < path.size(); points.size++) {
      int vertex = path.get(points.size);
      Line cell = map.roads().coordinates(Vertex.cell(vertex));
      points.latitude[points.size] = cell.latitude()[Vertex.local(vertex)];
      points.longitude[points.size] = cell.longitude()[Vertex.local(vertex)];
    }
    return points;
  }

  Line line() {
    return new Line(latitude, longitude).part(0, size - 1);
  }

  @Override
  public Point get(int index) {
    if (index >= size) {
      throw new IndexOutOfBoundsException("index " + index + " of " + size);
    }
    return new Point(
        (double) latitude[index] / Globe.UNITS_PER_DEGREE,
        (double) longitude[index] / Globe.UNITS_PER_DEGREE);
  }

  @Override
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
