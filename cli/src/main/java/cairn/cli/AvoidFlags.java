package cairn.cli;

import cairn.Avoid;
import cairn.RouteOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say which roads to keep off. */
final class AvoidFlags {
  @Option(
      names = "--avoid",
      paramLabel = "KIND",
      split = ",",
      description =
          "toll, motorway, ferry or unpaved, where that is possible; in an isochrone, always.")
  private List<Avoid> avoided = new ArrayList<>();

  @Option(
      names = "--height",
      paramLabel = "METRES",
      description = "The vehicle's. Roads with a lower limit are closed.")
  private double height;

  @Option(names = "--width", paramLabel = "METRES", description = "Likewise.")
  private double width;

  @Option(names = "--length", paramLabel = "METRES", description = "Likewise.")
  private double length;

  @Option(names = "--weight", paramLabel = "TONNES", description = "Likewise.")
  private double weight;

  RouteOptions addTo(RouteOptions options) {
    return options
        .withAvoided(avoided.toArray(Avoid[]::new))
        .withVehicle(height, width, length, weight);
  }
}
