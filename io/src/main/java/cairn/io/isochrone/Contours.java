package cairn.io.isochrone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/**
 * Traces a raster's outlines, through the middles of its pixels' sides, as marching squares does.
 * No two rings then touch, so the polygons are valid.
 */
final class Contours {
  /** A step south, east, north and west: each a left turn from the one before. */
  private static final int[] EAST = {0, 1, 0, -1};

  private static final int[] NORTH = {-1, 0, 1, 0};

  /** In a small outline, a hole of this share of it is a large one. */
  private static final double LARGE_SHARE = 0.05;

  /** A ring, with the holes that it keeps. Its area is negative if it is a hole itself. */
  private record Ring(
      LinearRing line, double area, IndexedPointInAreaLocator inside, List<LinearRing> holes) {}

  private Contours() {}

  /** Returns the polygons, in pixels, with those holes that are at least so large. */
  static MultiPolygon of(Raster raster, double largeHole, GeometryFactory factory) {
    List<Ring> rings = new ArrayList<>();
    Raster traced = new Raster(raster.width, raster.height);
    for (int y = 1; y < raster.height - 1; y++) {
      for (int x = raster.nextRun(0, y); x >= 0; x = raster.nextRun(x + 1, y)) {
        if (!traced.get(x, y)) {
          LinearRing line = factory.createLinearRing(trace(raster, traced, x, y));
          rings.add(
              new Ring(
                  line,
                  -Area.ofRingSigned(line.getCoordinates()),
                  new IndexedPointInAreaLocator(line),
                  new ArrayList<>()));
        }
      }
    }
    // From the largest down, the last ring that is kept around another is the one just outside it.
    rings.sort(Comparator.comparingDouble(ring -> -Math.abs(ring.area)));
    List<Ring> kept = new ArrayList<>();
    for (Ring ring : rings) {
      Ring around = around(ring, kept);
      if (ring.area > 0 && (around == null || around.area < 0)) {
        kept.add(ring);
      } else if (ring.area < 0
          && around != null
          && around.area > 0
          && -ring.area >= Math.min(largeHole, LARGE_SHARE * around.area)) {
        around.holes.add(ring.line);
        kept.add(ring);
      }
    }
    return factory.createMultiPolygon(
        kept.stream()
            .filter(ring -> ring.area > 0)
            .map(shell -> factory.createPolygon(shell.line, shell.holes.toArray(LinearRing[]::new)))
            .toArray(Polygon[]::new));
  }

  private static @Nullable Ring around(Ring ring, List<Ring> larger) {
    for (int i = larger.size() - 1; i >= 0; i--) {
      Ring other = larger.get(i);
      if (other.line.getEnvelopeInternal().contains(ring.line.getEnvelopeInternal())
          && other.inside.locate(ring.line.getCoordinate()) == Location.INTERIOR) {
        return other;
      }
    }
    return null;
  }

  /**
   * Walks from the west side of a pixel, with what is set on its left, and marks the west sides
   * that it passes.
   */
  private static Coordinate[] trace(Raster raster, Raster traced, int startX, int startY) {
    CoordinateList ring = new CoordinateList();
    int x = startX;
    int y = startY + 1;
    int heading = 0;
    int before = -1;
    do {
      if (heading == 0) {
        traced.set(x, y - 1);
      }
      Coordinate middle = new Coordinate(x + EAST[heading] / 2.0, y + NORTH[heading] / 2.0);
      x += EAST[heading];
      y += NORTH[heading];
      int next =
          isSet(raster, x, y, heading, (heading + 3) % 4)
              ? (heading + 3) % 4
              : isSet(raster, x, y, heading, (heading + 1) % 4) ? heading : (heading + 1) % 4;
      if (before != heading || next != heading) {
        ring.add(middle);
      }
      before = heading;
      heading = next;
    } while (x != startX || y != startY + 1 || heading != 0);
    ring.closeRing();
    return ring.toCoordinateArray();
  }

  /** Looks at the pixel that lies ahead of a corner, and to one side. */
  private static boolean isSet(Raster raster, int x, int y, int ahead, int side) {
    return raster.get(
        x + (EAST[ahead] + EAST[side] - 1) / 2, y + (NORTH[ahead] + NORTH[side] - 1) / 2);
  }
}
