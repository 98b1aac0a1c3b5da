package cairn.query.snap;

/** What some slices of a route, or shares of them, add up to. */
public final class SliceTotals {
  private long centimetres;
  private long centiseconds;
  private long weight;

  public void add(EdgeSlice slice) {
    add(slice.centimetres(), slice.centiseconds(), slice.weight());
  }

  public void add(SliceTotals more) {
    add(more.centimetres, more.centiseconds, more.weight);
  }

  public void addTurn(EdgeSlice slice) {
    add(0, slice.turnCentiseconds(), slice.turnWeight());
  }

  /** Adds what lies between two shares of a slice, without its turn. Shares add up exactly. */
  public void addShare(EdgeSlice slice, double from, double to) {
    add(
        share(slice.centimetres(), from, to),
        share(slice.centiseconds() - slice.turnCentiseconds(), from, to),
        share(slice.weight() - slice.turnWeight(), from, to));
  }

  public double metres() {
    return centimetres / 100.0;
  }

  public long centiseconds() {
    return centiseconds;
  }

  public long weight() {
    return weight;
  }

  private void add(long moreCentimetres, long moreCentiseconds, long moreWeight) {
    centimetres += moreCentimetres;
    centiseconds += moreCentiseconds;
    weight += moreWeight;
  }

  private static long share(long whole, double from, double to) {
    return Math.round(whole * to) - Math.round(whole * from);
  }
}
