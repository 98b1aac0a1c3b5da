package cairn.pipeline.ingest.profile;

import java.io.Serializable;

/**
 * How a way may be used in one direction.
 *
 * @param access who may
 * @param kilometresPerHour how fast
 * @param penalty what a second on it weighs
 */
public record Travel(Access access, double kilometresPerHour, double penalty)
    implements Serializable {
  static final Travel CLOSED = new Travel(Access.CLOSED, 0, 0);

  public boolean isOpen() {
    return access != Access.CLOSED;
  }
}
