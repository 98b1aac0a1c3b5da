package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.osmfile.Elements;
import cairn.pipeline.ingest.osmfile.RefusedElementException;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * Refuses one node when it comes, and passes over all else.
 *
 * @param node its id
 * @param why the message
 */
record NodeRefusal(long node, String why) implements Elements {
  @Override
  public void node(long id, int version, long latitude, long longitude, Map<String, String> tags) {
    if (id == node) {
      throw new RefusedElementException(why);
    }
  }

  @Override
  public void way(long id, int version, long[] nodes, Map<String, String> tags) {}

  @Override
  public void relation(long id, int version, List<Member> members, Map<String, String> tags) {}

  @Override
  public void dated(Instant time) {}
}
