package cairn.pipeline;

import cairn.format.file.Header;
import cairn.pipeline.release.Release;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map that has been written and checked, with what is to be said and kept of it.
 *
 * @param header its header
 * @param counts for the report
 * @param method likewise
 * @param roads how many were added, changed and removed, if that is known
 * @param queries statistics of the gate's sample
 * @param difference from the map that it was revised from, if it was
 * @param state for the next night
 */
record Built(
    Header header,
    Map<String, Long> counts,
    Map<String, Object> method,
    Map<String, Long> roads,
    Map<String, Double> queries,
    Release.@Nullable Difference difference,
    KeptState state) {}
