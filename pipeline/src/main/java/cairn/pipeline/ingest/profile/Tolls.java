package cairn.pipeline.ingest.profile;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads who pays, from {@linkplain Qualifiers plain} tags. */
final class Tolls implements Serializable {
  private static final long serialVersionUID = 1;

  /** The European Union's classes of lorries begin above these weights. */
  private static final double N2_TONNES = 3.5;

  private static final double N3_TONNES = 12;

  /** The most specific first. */
  private final List<String> keys;

  private final boolean motorised;

  Tolls(Profile profile) {
    List<String> all = new ArrayList<>();
    double tonnes = profile.number(Dimension.WEIGHT.setting);
    if (profile.list("access.keys").contains("hgv") && tonnes > N2_TONNES) {
      all.add(tonnes > N3_TONNES ? "toll:N3" : "toll:N2");
    }
    Modes.of(profile).forEach(mode -> all.add("toll:" + mode));
    all.add("toll");
    motorised = profile.isMotorised();
    if (motorised) {
      // Where cars pay, so do lorries.
      all.add("toll:" + Modes.CAR);
    }
    keys = List.copyOf(all);
  }

  boolean onWay(Map<String, String> tags) {
    String value = stated(tags);
    return value != null && !value.equals("no");
  }

  /** A way that says who pays, and which way, overrules the booths and gantries on it. */
  boolean areStated(Map<String, String> tags) {
    for (Map.Entry<String, String> tag : tags.entrySet()) {
      if (tag.getKey().startsWith("toll:") && tag.getValue().equals("yes")) {
        return true;
      }
    }
    return stated(tags) != null;
  }

  /** Takes the value of "direction" with which a booth faces the other way, and charges nothing. */
  boolean atNode(Map<String, String> tags, String opposite) {
    if (areStated(tags)) {
      return onWay(tags);
    }
    return motorised
        && ("toll_booth".equals(tags.get("barrier")) || "toll_gantry".equals(tags.get("highway")))
        && !opposite.equals(tags.get("direction"));
  }

  private @Nullable String stated(Map<String, String> tags) {
    for (String key : keys) {
      String value = tags.get(key);
      if (value != null) {
        return value;
      }
    }
    return null;
  }
}
