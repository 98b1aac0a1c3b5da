package cairn.map;

/** A time and a distance, being added up. */
public final class Totals {
  private long centiseconds;
  private long centimetres;

  public void clear() {
    centiseconds = 0;
    centimetres = 0;
  }

  public void add(long moreCentiseconds, long moreCentimetres) {
    centiseconds += moreCentiseconds;
    centimetres += moreCentimetres;
  }

  public long centiseconds() {
    return centiseconds;
  }

  public long centimetres() {
    return centimetres;
  }
}
