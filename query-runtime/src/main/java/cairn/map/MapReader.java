package cairn.map;

import cairn.storage.MapException;
import java.io.IOException;

/**
 * One thread's view of a map. Each format version has its own, which decodes pages into this model
 * as they are asked for. No query above this interface knows a format.
 */
public interface MapReader {
  RoadReader roads();

  /** Returns the map's own weights. */
  MetricReader metric();

  /** Returns the landmarks, whose bounds hold for the map's own weights and for any higher. */
  LandmarkReader landmarks();

  IdIndex idIndex();

  SpatialIndex spatialIndex();

  Summary summary();

  int formatVersion();

  int cellCount();

  boolean hasCoordinates();

  /** Tells whether the map has {@link RoadReader#edges}, with their shapes and names. */
  boolean hasRoads();

  /** Returns an object that all readers of one open map share, and no others. */
  Object identity();

  /** Returns all bytes that this reader has asked of the storage. */
  long bytesRead();

  /** Checks one of several equal shares of the map, and throws at the first fault. */
  void verify(int share, int shares) throws IOException;

  /** Describes pages that each pass their checks, yet do not fit together. */
  MapException inconsistent(RuntimeException cause);
}
