package cairn.query.trip;

import cairn.map.Hierarchy;
import cairn.map.MapReader;
import cairn.map.Overlay;
import cairn.query.matrix.Buckets;
import cairn.query.matrix.OneToMany;
import cairn.query.matrix.OverlayTree;
import cairn.query.search.AltSearch;
import cairn.query.search.HierarchyFirstSearch;
import cairn.query.search.HierarchyVias;
import cairn.query.search.LandmarkPotential;
import cairn.query.search.OverlayVias;
import cairn.query.search.PathSearch;
import cairn.query.search.Potential;
import cairn.query.search.ViaSearch;
import cairn.query.snap.VirtualArc;
import java.io.IOException;
import java.util.List;

/**
 * Makes the quickest searches that are exact on a map. This alone knows whether a map has a
 * hierarchy, which format 1 has not.
 */
public abstract class Searches {
  final MapReader map;

  private Searches(MapReader map) {
    this.map = map;
  }

  public static Searches of(MapReader map) {
    return map.metric()
        .hierarchy()
        .<Searches>map(hierarchy -> new Contracted(map, hierarchy))
        .orElseGet(() -> new Uncontracted(map));
  }

  public abstract PathSearch newPathSearch();

  /** Returns a search for the alternatives of a long trip, under the map's own weights. */
  abstract ViaSearch newLongVias();

  /** Returns a search for the rows of a matrix, under the map's own weights. */
  abstract OneToMany newOneToMany(List<List<VirtualArc>> targets) throws IOException;

  /** Returns ALT over the overlay, which is right under any overrides. */
  public final PathSearch newAltSearch() {
    Overlay overlay = map.metric().newOverlay();
    return new AltSearch(overlay, potential(overlay));
  }

  /** Likewise, for alternatives. */
  final ViaSearch newOverlayVias() {
    Overlay overlay = map.metric().newOverlay();
    return new OverlayVias(overlay, potential(overlay), map.summary().weighting());
  }

  private Potential potential(Overlay overlay) {
    return new LandmarkPotential(map.landmarks(), map.metric(), overlay);
  }

  private static final class Contracted extends Searches {
    private final Hierarchy hierarchy;

    Contracted(MapReader map, Hierarchy hierarchy) {
      super(map);
      this.hierarchy = hierarchy;
    }

    @Override
    public PathSearch newPathSearch() {
      return new HierarchyFirstSearch(map, hierarchy, this::newAltSearch);
    }

    @Override
    ViaSearch newLongVias() {
      return new HierarchyVias(map.metric(), hierarchy);
    }

    @Override
    OneToMany newOneToMany(List<List<VirtualArc>> targets) throws IOException {
      return new Buckets(map, hierarchy, targets);
    }
  }

  private static final class Uncontracted extends Searches {
    Uncontracted(MapReader map) {
      super(map);
    }

    @Override
    public PathSearch newPathSearch() {
      return newAltSearch();
    }

    @Override
    ViaSearch newLongVias() {
      return newOverlayVias();
    }

    @Override
    OneToMany newOneToMany(List<List<VirtualArc>> targets) {
      return new OverlayTree(map, targets);
    }
  }
}
