package cairn.format.file;

/** A page passed its checksum but breaks the format. Whoever read it adds where it lies. */
public final class MalformedPageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private MalformedPageException(String fault) {
    super(fault);
  }

  /** Throws, naming the fault, unless the condition holds. */
  public static void check(boolean condition, String fault) {
    if (!condition) {
      throw new MalformedPageException(fault);
    }
  }
}
