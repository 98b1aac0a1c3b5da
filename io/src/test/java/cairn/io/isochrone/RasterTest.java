package cairn.io.isochrone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;

class RasterTest {
  /** A row spans three words. */
  private static final int WIDTH = 150;

  private static final int HEIGHT = 40;
  private static final int MARGIN = 8;

  @Test
  void dilatingAndErodingUseAnOctagon() {
    for (int radius = 1; radius <= 5; radius++) {
      int reach = radius;
      Raster raster = speckled(radius, 40);
      BitSet specks = pixels(raster::get);
      raster.dilate(radius);
      BitSet grown = pixels((x, y) -> isNear(x, y, reach, specks, true));
      assertThat(pixels(raster::get)).isEqualTo(grown);
      raster.erode(radius);
      assertThat(pixels(raster::get))
          .isEqualTo(pixels((x, y) -> !isNear(x, y, reach, grown, false)));
    }
  }

  @Test
  void contoursAreValidAndHoldJustThePixelsThatAreSet() {
    for (int seed = 0; seed < 8; seed++) {
      Raster raster = speckled(seed, 100 + 500 * seed);
      MultiPolygon polygons = Contours.of(raster, 0, new GeometryFactory());
      IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(polygons);
      assertThat(polygons.isValid()).as("seed %d", seed).isTrue();
      assertThat(
              pixels(
                  (x, y) -> inside.locate(new Coordinate(x + 0.5, y + 0.5)) == Location.INTERIOR))
          .as("seed %d", seed)
          .isEqualTo(pixels(raster::get));
    }
  }

  private static Raster speckled(long seed, int specks) {
    Random random = new Random(seed);
    Raster raster = new Raster(WIDTH, HEIGHT);
    for (int i = 0; i < specks; i++) {
      raster.set(random.nextInt(MARGIN, WIDTH - MARGIN), random.nextInt(MARGIN, HEIGHT - MARGIN));
    }
    return raster;
  }

  /** Tells whether the octagon around a pixel has one of some value. */
  private static boolean isNear(int x, int y, int radius, BitSet pixels, boolean value) {
    for (int dx = -radius; dx <= radius; dx++) {
      for (int dy = -radius; dy <= radius; dy++) {
        if (Math.abs(dx) + Math.abs(dy) <= radius + radius / 2
            && pixels.get(Math.max(0, (y + dy) * WIDTH + x + dx)) == value) {
          return true;
        }
      }
    }
    return false;
  }

  private static BitSet pixels(BiPredicate<Integer, Integer> isSet) {
    BitSet pixels = new BitSet();
    for (int at = 0; at < WIDTH * HEIGHT; at++) {
      pixels.set(at, isSet.test(at % WIDTH, at / WIDTH));
    }
    return pixels;
  }
}
