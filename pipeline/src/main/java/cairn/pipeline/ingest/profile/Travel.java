package cairn.pipeline.ingest.profile;

import java.io.Serializable;

/**
 * How a way may be used in one direction.
 *
 * @param access who may
 * @param kilometresPerHour how fast
 * @param penalty what a second on it weighs
 * @param tollStated whether the way itself says who pays, so that its booths add nothing
 */
public record Travel(Access access, double kilometresPerHour, double penalty, boolean tollStated)
    implements Serializable {
  static final Travel CLOSED = new Travel(Access.CLOSED, 0, 0, false);

  public boolean isOpen() {
    return access != Access.CLOSED;
  }
}
