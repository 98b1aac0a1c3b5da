package cairn.map.road;

import java.util.Arrays;
import java.util.List;

/** Kinds of road, after OpenStreetMap's. Maps store the codes, so a new kind goes last. */
public enum RoadClass {
  OTHER(0, 1),
  RESIDENTIAL(1, 2),
  SERVICE(2, 1),
  TRACK(3, 1),
  UNCLASSIFIED(4, 2),
  TERTIARY(5, 3),
  SECONDARY(6, 4),
  PRIMARY(7, 5),
  TRUNK(8, 6),
  MOTORWAY(9, 7),
  LIVING_STREET(10, 1),
  FOOTWAY(11, 0),
  PATH(12, 0),
  CYCLEWAY(13, 1),
  PEDESTRIAN(14, 0),
  STEPS(15, 0);

  private static final List<RoadClass> BY_CODE = Arrays.asList(values());

  public final int code;

  /** A road of a lower rank gives way to one of a higher. */
  public final int rank;

  RoadClass(int code, int rank) {
    this.code = code;
    this.rank = rank;
  }

  /** Returns {@link #OTHER} for a code that a later Cairn has added. */
  public static RoadClass of(long code) {
    return code >= 0 && code < BY_CODE.size() ? BY_CODE.get((int) code) : OTHER;
  }
}
