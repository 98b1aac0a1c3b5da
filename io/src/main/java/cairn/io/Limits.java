package cairn.io;

import java.util.Locale;

/** The most that one element of an input may have. Each lies far above what real data has. */
public enum Limits {
  /** OpenStreetMap allows 255. */
  CHARACTERS(10_000, "characters"),
  /** OpenStreetMap allows a way 2,000. */
  POINTS(100_000, "points"),
  /** OpenStreetMap allows a relation 32,000. */
  MEMBERS(100_000, "members"),
  TAGS(10_000, "tags"),
  /** A transport model's zone connector has some thousands at the most. */
  DEGREE(25_000, "arcs in or out"),
  /**
   * Where turns count, a junction's table grows with the square of this. Real ones have under 20.
   */
  JUNCTION_DEGREE(50, "roads in or out"),
  /** Room for a line of {@link #POINTS}, with every digit. */
  ROW_CHARACTERS(8_000_000, "characters"),
  /** Room for a value of {@link #CHARACTERS}, however it is escaped. */
  MARKUP_BYTES(1_000_000, "bytes");

  public final int most;
  private final String unit;

  Limits(int most, String unit) {
    this.most = most;
    this.unit = unit;
  }

  /** Says that something is past this limit. */
  public String passedBy(String what) {
    return String.format(
        Locale.ROOT, "%s has more than %,d %s, which is the limit", what, most, unit);
  }
}
