package cairn.format.v2;

import cairn.format.file.MalformedPageException;
import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.format.pages.CoordinatePage;
import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import cairn.map.road.Way;
import java.util.Arrays;

/** The layout of {@link Shapes}. */
public final class ShapesPage {
  private ShapesPage() {}

  /** Junctions must be numbered as the edges first name them; those without edges last. */
  public static PageWriter write(PageWriter page, Shapes shapes) {
    WayColumns.write(page, shapes.ways());
    page.zigzagDeltas(shapes.junctionIds());
    page.zigzagDeltas(Arrays.stream(shapes.junctions().latitude()).asLongStream().toArray());
    page.zigzagDeltas(Arrays.stream(shapes.junctions().longitude()).asLongStream().toArray());
    page.column(References.encode(shapes.ends(), 0));
    long[] inner = new long[shapes.size()];
    Arrays.setAll(inner, edge -> shapes.firstPoint()[edge + 1] - shapes.firstPoint()[edge] - 2);
    page.column(inner);
    writeSteps(page, shapes.points().latitude(), shapes.firstPoint());
    writeSteps(page, shapes.points().longitude(), shapes.firstPoint());
    return WayColumns.writeSignage(page, shapes.ways());
  }

  public static Shapes read(PageReader page) {
    Way[] ways = WayColumns.read(page);
    long[] ids = page.zigzagDeltas();
    Line junctions = CoordinatePage.readPoints(page, 1);
    MalformedPageException.check(junctions.size() == ids.length, "a junction has no place");
    int[] ends = References.decode(page.column(2 * ways.length), 0, ids.length);
    int[] firstPoint = page.offsets(ways.length);
    int inner = firstPoint[ways.length];
    Arrays.setAll(firstPoint, edge -> firstPoint[edge] + 2 * edge);
    int[] latitude =
        readSteps(page.column(inner), junctions.latitude(), ends, firstPoint, Globe.HALF_TURN / 2);
    int[] longitude =
        readSteps(page.column(inner), junctions.longitude(), ends, firstPoint, Globe.HALF_TURN);
    WayColumns.readSignage(page, ways);
    return new Shapes(ways, ends, ids, junctions, firstPoint, new Line(latitude, longitude));
  }

  private static void writeSteps(PageWriter page, int[] values, int[] firstPoint) {
    Numbers steps = new Numbers();
    for (int edge = 0; edge + 1 < firstPoint.length; edge++) {
      int last = firstPoint[edge + 1] - 1;
      for (int i = firstPoint[edge] + 1; i < last; i++) {
        steps.add(Numbers.zigzag(values[i] - guess(values, firstPoint[edge], i, last)));
      }
    }
    page.column(steps);
  }

  private static int[] readSteps(
      long[] steps, int[] ofJunction, int[] ends, int[] firstPoint, int most) {
    int[] values = new int[firstPoint[firstPoint.length - 1]];
    int next = 0;
    for (int edge = 0; edge + 1 < firstPoint.length; edge++) {
      int last = firstPoint[edge + 1] - 1;
      values[firstPoint[edge]] = ofJunction[ends[2 * edge]];
      values[last] = ofJunction[ends[2 * edge + 1]];
      for (int i = firstPoint[edge] + 1; i < last; i++) {
        long value = guess(values, firstPoint[edge], i, last) + Numbers.unzigzag(steps[next++]);
        MalformedPageException.check(
            value >= -most && value <= most, "a coordinate is off the globe");
        values[i] = (int) value;
      }
    }
    return values;
  }

  /** A road goes on much as it came; its first and last points lie towards the edge's end. */
  private static long guess(int[] values, int first, int i, int last) {
    long before = values[i - 1];
    return i == first + 1 || i == last - 1
        ? before + (values[last] - before) / (last - i + 1)
        : before + 3 * (before - values[i - 2]) / 4;
  }
}
