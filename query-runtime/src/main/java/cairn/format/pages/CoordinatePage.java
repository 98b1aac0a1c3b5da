package cairn.format.pages;

import static cairn.format.file.MalformedPageException.check;

import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import java.util.Arrays;

/** Where one cell's vertices lie. */
public final class CoordinatePage {
  private CoordinatePage() {}

  /** Coordinates that are all multiples of a power of ten are stored without it. */
  public static byte[] write(Line points) {
    int unit = Globe.UNITS_PER_DEGREE;
    for (int v = 0; v < points.size(); v++) {
      while (points.latitude()[v] % unit != 0 || points.longitude()[v] % unit != 0) {
        unit /= 10;
      }
    }
    return new PageWriter()
        .column(unit)
        .zigzagDeltas(divided(points.latitude(), unit))
        .zigzagDeltas(divided(points.longitude(), unit))
        .toBytes();
  }

  public static Line read(PageReader page) {
    return readPoints(page, page.column(1)[0]);
  }

  public static Line readPoints(PageReader page, long unit) {
    int[] latitude = multiplied(page.zigzagDeltas(), unit, Globe.HALF_TURN / 2);
    int[] longitude = multiplied(page.zigzagDeltas(), unit, Globe.HALF_TURN);
    check(latitude.length == longitude.length, "a latitude has no longitude");
    return new Line(latitude, longitude);
  }

  private static long[] divided(int[] values, int unit) {
    return Arrays.stream(values).mapToLong(value -> value / unit).toArray();
  }

  private static int[] multiplied(long[] stored, long unit, long most) {
    int[] values = new int[stored.length];
    for (int i = 0; i < stored.length; i++) {
      long value = stored[i] * unit;
      check(value >= -most && value <= most, "a coordinate is off the globe");
      values[i] = (int) value;
    }
    return values;
  }
}
