package cairn.map;

/** What a part is made of, as one number: a cell's own, or the complement of a smaller part's. */
public final class Child {
  private Child() {}

  public static int ofPart(int part) {
    return ~part;
  }

  public static boolean isCell(int child) {
    return child >= 0;
  }

  /** Returns the number of a child that is a part; for a cell, a negative number. */
  public static int part(int child) {
    return ~child;
  }

  /** Returns its place in a list of all cells and then all parts. */
  public static int index(int child, int cellCount) {
    return isCell(child) ? child : cellCount + part(child);
  }
}
