package cairn.bench;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.LMProfile;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.Parameters;
import com.graphhopper.util.TurnCostsConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * GraphHopper on an OpenStreetMap extract, wholly in memory, with its own car profile and turn
 * costs.
 */
final class OsmPeer implements AutoCloseable {
  /** What it prepares after its import. */
  enum Preparation {
    NONE,
    /** Landmarks as it comes: only on islands of 500,000 junctions, or half of all. */
    LM,
    /** Landmarks on every island of some thousands of junctions, as Cairn has them. */
    LM_EVERYWHERE,
    CH,
    /** Both of the last two, and what a query needs to avoid roads. */
    ALL
  }

  private static final String PROFILE = "car";

  private final GraphHopper hopper = new GraphHopper();
  private final double seconds;

  OsmPeer(Path extract, Preparation preparation, Folders folders) throws IOException {
    long start = System.nanoTime();
    hopper
        .setOSMFile(extract.toString())
        .setGraphHopperLocation(folders.scratch("graphhopper").toString())
        .setStoreOnFlush(false);
    hopper.setEncodedValuesString(
        "car_access, car_average_speed, road_access, road_environment, max_speed, ferry_speed"
            + (preparation == Preparation.ALL
                ? ", road_class, toll, surface, max_height, max_weight"
                : ""));
    hopper.setProfiles(
        new com.graphhopper.config.Profile(PROFILE)
            .setCustomModel(GHUtility.loadCustomModelFromJar("car.json"))
            .setTurnCostsConfig(TurnCostsConfig.car()));
    if (preparation == Preparation.CH || preparation == Preparation.ALL) {
      hopper.getCHPreparationHandler().setCHProfiles(new CHProfile(PROFILE));
    }
    if (preparation == Preparation.LM_EVERYWHERE || preparation == Preparation.ALL) {
      hopper
          .getLMPreparationHandler()
          .init(
              new GraphHopperConfig()
                  .putObject("prepare.lm.min_network_size", 5000)
                  .setLMProfiles(List.of(new LMProfile(PROFILE))));
    } else if (preparation == Preparation.LM) {
      hopper.getLMPreparationHandler().setLMProfiles(new LMProfile(PROFILE));
    }
    hopper.clean();
    hopper.importOrLoad();
    seconds = (System.nanoTime() - start) / 1e9;
  }

  /**
   * Returns a copy of an extract that GraphHopper can read: sorted, with positive ids. It needs
   * osmium.
   */
  static Path readable(Path extract, Folders folders) throws IOException {
    Path sorted = folders.scratch("sorted.osm.pbf");
    Path numbered = folders.scratch("numbered.osm.pbf");
    Launcher.run(Map.of(), List.of("osmium", "sort", "--overwrite", "-o", sorted, extract))
        .orThrow();
    Launcher.run(Map.of(), List.of("osmium", "renumber", "--overwrite", "-o", numbered, sorted))
        .orThrow();
    return numbered;
  }

  /** Returns how long importing and preparing took. */
  double seconds() {
    return seconds;
  }

  /** Snaps, routes and draws the whole line, without instructions. Returns the line's points. */
  int route(Trip trip) {
    return points(request(trip));
  }

  /** Returns whether its contraction hierarchy finds an alternative, by its own default limits. */
  boolean findsAlternative(Trip trip) {
    GHResponse response =
        hopper.route(
            request(trip)
                .setAlgorithm(Parameters.Algorithms.ALT_ROUTE)
                .putHint("alternative_route.max_paths", 4));
    return !response.hasErrors() && response.getAll().size() > 1;
  }

  /** Routes by its landmarks, under further rules. */
  int route(Trip trip, CustomModel rules) {
    return points(request(trip).setCustomModel(rules).putHint("ch.disable", true));
  }

  private int points(GHRequest request) {
    GHResponse response = hopper.route(request);
    return response.hasErrors() ? 0 : response.getBest().getPoints().size();
  }

  private static GHRequest request(Trip trip) {
    double[] at = trip.degrees();
    return new GHRequest(at[0], at[1], at[2], at[3])
        .setProfile(PROFILE)
        .putHint("instructions", false)
        .putHint("way_point_max_distance", 0);
  }

  @Override
  public void close() {
    hopper.close();
  }
}
