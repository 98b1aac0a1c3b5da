package cairn.pipeline;

import cairn.map.Summary;
import cairn.pipeline.cells.Cells;
import cairn.pipeline.landmarks.LandmarkChoice;
import cairn.pipeline.landmarks.Landmarks;
import cairn.pipeline.partition.Previous;
import cairn.pipeline.release.Release;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a build takes over from the map before it, and leaves in its own for the next.
 *
 * @param options the build's
 * @param previous what can be kept, if anything
 */
record CarryOver(BuildOptions options, @Nullable Previous previous) {
  /**
   * Landmarks are kept only if they were chosen in the way that is asked for now, and their cells,
   * by which they are found, are all still there.
   */
  LandmarkChoice landmarkChoice(Cells cells) {
    boolean alike =
        previous != null && previous.properties().entrySet().containsAll(method().entrySet());
    return new LandmarkChoice(
        options.landmarks,
        options.selection,
        options.seed,
        previous != null && alike && cells.allKept()
            ? cells.find(previous.landmarks())
            : new int[0][],
        previous == null ? 0 : previous.gap());
  }

  Map<String, String> properties(Landmarks landmarks, @Nullable Release release) {
    Map<String, String> properties = new HashMap<>(method());
    properties.put(Previous.ADDED, Long.toString(previous == null ? 0 : previous.added()));
    properties.put(Previous.GAP, String.format(Locale.ROOT, "%.5f", landmarks.roots().gap()));
    if (release != null) {
      properties.put(Summary.RELEASE, release.name());
    }
    return properties;
  }

  private Map<String, String> method() {
    return Map.of("selection", options.selection.label(), "seed", Long.toString(options.seed));
  }
}
