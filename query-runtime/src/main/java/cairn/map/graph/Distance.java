package cairn.map.graph;

/** The range of distances. */
public final class Distance {
  /** Every real distance is less than this. */
  public static final long LIMIT = 1L << 59;

  /**
   * The distance where there is no path. It is an ordinary number, so that bounds need no special
   * case: the triangle inequality holds for it, and less any real distance it is still past {@link
   * #LIMIT}.
   */
  public static final long UNREACHABLE = 2 * LIMIT;

  private Distance() {}
}
