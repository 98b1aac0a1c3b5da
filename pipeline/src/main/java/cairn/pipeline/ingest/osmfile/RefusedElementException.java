package cairn.pipeline.ingest.osmfile;

import cairn.io.BadInputException;
import cairn.io.Limits;

/** An element cannot be taken. The reader of the file adds where it stands. */
public final class RefusedElementException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RefusedElementException(String why) {
    super(why);
  }

  /** Refuses an element that has more of something than a limit allows. */
  static void check(Limits limit, int count, String kind, long id) {
    if (count > limit.most) {
      throw new RefusedElementException(limit.passedBy(kind + " " + id));
    }
  }

  static String checked(String text) {
    if (text.length() > Limits.CHARACTERS.most) {
      throw new RefusedElementException(
          Limits.CHARACTERS.passedBy("the text " + BadInputException.quote(text)));
    }
    return text;
  }
}
