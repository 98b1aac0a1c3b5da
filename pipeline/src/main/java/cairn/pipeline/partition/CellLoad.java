package cairn.pipeline.partition;

import cairn.format.pages.LandmarkPage;
import cairn.format.pages.PageKind;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How full a cell is.
 *
 * @param vertices how many it would have in the map
 * @param border how many of those have a cut arc
 * @param borderBefore the same, last night
 * @param degree the most arcs into one of its junctions, or out of one
 */
record CellLoad(int vertices, int border, int borderBefore, int degree) implements Serializable {
  static CellLoad of(RevisionTask task, int cell, List<Link> links) throws IOException {
    Object2IntOpenHashMap<Junction> in = new Object2IntOpenHashMap<>();
    Object2IntOpenHashMap<Junction> out = new Object2IntOpenHashMap<>();
    Set<Junction> onBorder = new HashSet<>();
    int states = 0;
    int cutStates = 0;
    for (Link link : links) {
      states += link.states(0) + link.states(1);
      cutStates += link.isCut() ? link.states(0) + link.states(1) : 0;
      for (int side = 0; side <= 1; side++) {
        if (link.cell(side) == cell) {
          out.addTo(link.junction(side), Math.min(1, link.states(side)));
          in.addTo(link.junction(side), Math.min(1, link.states(1 - side)));
          if (link.isCut()) {
            onBorder.add(link.junction(side));
          }
        }
      }
    }
    int degree =
        IntStream.concat(in.values().intStream(), out.values().intStream()).max().orElse(0);
    int before = LandmarkPage.borderCount(task.pageBefore(PageKind.LANDMARKS, cell));
    if (!task.before().summary().weighting().hasTurns()) {
      return new CellLoad(in.size(), onBorder.size(), before, degree);
    }
    long unreached =
        in.keySet().stream().filter(one -> in.getInt(one) == 0 && !onBorder.contains(one)).count();
    return new CellLoad(states + (int) unreached, cutStates, before, degree);
  }
}
