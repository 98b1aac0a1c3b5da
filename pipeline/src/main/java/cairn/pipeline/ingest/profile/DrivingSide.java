package cairn.pipeline.ingest.profile;

/** The side of the road that traffic keeps to. */
public enum DrivingSide {
  RIGHT,
  LEFT
}
