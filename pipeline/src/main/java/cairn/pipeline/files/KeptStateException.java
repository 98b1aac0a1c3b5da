package cairn.pipeline.files;

/** What an earlier night kept cannot be used. The build goes on without it, and warns. */
public final class KeptStateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public KeptStateException(String message) {
    super(message);
  }
}
