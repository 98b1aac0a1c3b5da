package cairn.pipeline.files;

import cairn.io.BadInputException;

/** Finds what lies under Spark's wrapping of a failure. */
public final class Failures {
  private Failures() {}

  /** Returns the first cause that is meant for the user, or else the deepest. */
  public static Throwable causeOf(Throwable failure) {
    Throwable cause = failure;
    while (!(cause instanceof BadInputException || cause instanceof BadMapException)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause;
  }
}
