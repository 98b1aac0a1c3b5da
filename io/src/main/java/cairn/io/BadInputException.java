package cairn.io;

/** Something that the user can mend. The message names the file, the place and the remedy. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Returns a piece of a user's file, made short and safe to print. */
  public static String quote(String text) {
    String brief = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return "'" + brief.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cn}]", "?") + "'";
  }
}
