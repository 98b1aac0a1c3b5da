package cairn.pipeline.ingest.ways;

import cairn.map.road.Way;
import cairn.pipeline.ingest.profile.Access;
import cairn.pipeline.ingest.profile.Travel;
import cairn.pipeline.ingest.profile.WayUse;
import cairn.pipeline.model.Varints;
import cairn.pipeline.model.WayCodec;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Ways in flat arrays, which cost little to keep, to spill and to send.
 *
 * @param ids of each
 * @param versions of each
 * @param firstNode where each one's nodes start, and then their number
 * @param nodes the ids of the nodes, way after way
 * @param firstByte likewise, for the bytes
 * @param bytes the rest of each way
 * @param kinds for each, a bit for each {@link Kind}
 */
public record WayList(
    long[] ids,
    int[] versions,
    int[] firstNode,
    long[] nodes,
    int[] firstByte,
    byte[] bytes,
    byte[] kinds)
    implements Serializable {
  private static final List<Access> ACCESSES = List.of(Access.values());

  /** Ways that a stage picks out without decoding the rest. */
  public enum Kind {
    FERRY(1),
    ROUNDABOUT(2),
    CLOSED(4);

    final int bit;

    Kind(int bit) {
      this.bit = bit;
    }
  }

  /** Gathers ways. */
  public static final class Builder {
    private final LongArrayList ids = new LongArrayList();
    private final IntArrayList versions = new IntArrayList();
    private final IntArrayList firstNode = IntArrayList.of(0);
    private final LongArrayList nodes = new LongArrayList();
    private final IntArrayList firstByte = IntArrayList.of(0);
    private final Varints.Writer bytes = new Varints.Writer();
    private final ByteArrayOutputStream kinds = new ByteArrayOutputStream();

    public void add(SourceWay way) {
      WayUse use = way.use();
      nodes.addElements(nodes.size(), way.nodes());
      bytes.put(way.firstEdge());
      for (Travel travel : List.of(use.forward(), use.backward())) {
        bytes.put(ACCESSES.indexOf(travel.access()));
        bytes.putDouble(travel.kilometresPerHour());
        bytes.putDouble(travel.penalty());
        bytes.put(travel.tollStated() ? 1 : 0);
      }
      WayCodec.write(use.way(), bytes);
      bytes.putDouble(use.seconds());
      bytes.putDouble(use.waitSeconds());
      int kind =
          (use.way().is(Way.Flag.FERRY) ? Kind.FERRY.bit : 0)
              | (use.way().is(Way.Flag.ROUNDABOUT) ? Kind.ROUNDABOUT.bit : 0);
      finish(way.id(), way.version(), use.isOpen() ? kind : Kind.CLOSED.bit);
    }

    public void add(WayList from, int way) {
      nodes.addElements(
          nodes.size(),
          from.nodes,
          from.firstNode[way],
          from.firstNode[way + 1] - from.firstNode[way]);
      bytes.add(from.bytes, from.firstByte[way], from.firstByte[way + 1] - from.firstByte[way]);
      finish(from.ids[way], from.versions[way], from.kinds[way]);
    }

    public WayList build() {
      return new WayList(
          ids.toLongArray(),
          versions.toIntArray(),
          firstNode.toIntArray(),
          nodes.toLongArray(),
          firstByte.toIntArray(),
          bytes.toByteArray(),
          kinds.toByteArray());
    }

    private void finish(long id, int version, int kind) {
      kinds.write(kind);
      ids.add(id);
      versions.add(version);
      firstNode.add(nodes.size());
      firstByte.add(bytes.size());
    }
  }

  public int size() {
    return ids.length;
  }

  public boolean is(int way, Kind kind) {
    return (kinds[way] & kind.bit) != 0;
  }

  /** Returns the numbers of the ways of one kind. */
  int[] where(Kind kind) {
    return IntStream.range(0, size()).filter(way -> is(way, kind)).toArray();
  }

  /** Writes all of a way but its id. */
  public void write(int way, Varints.Writer out) {
    out.put(versions[way]);
    out.putDeltas(nodes, firstNode[way], firstNode[way + 1]);
    out.put(kinds[way]);
    out.put(firstByte[way + 1] - firstByte[way]);
    out.add(bytes, firstByte[way], firstByte[way + 1] - firstByte[way]);
  }

  /** Returns a list of the one way that was written. */
  public static WayList read(long id, Varints in) {
    int[] version = {in.nextInt()};
    long[] nodes = in.deltas();
    byte[] kind = {(byte) in.next()};
    byte[] bytes = in.counted();
    return new WayList(
        new long[] {id},
        version,
        new int[] {0, nodes.length},
        nodes,
        new int[] {0, bytes.length},
        bytes,
        kind);
  }

  public SourceWay get(int way) {
    Varints in = new Varints(bytes, firstByte[way]);
    return new SourceWay(
        ids[way],
        versions[way],
        in.nextInt(),
        Arrays.copyOfRange(nodes, firstNode[way], firstNode[way + 1]),
        new WayUse(
            travel(in), travel(in), WayCodec.read(ids[way], in), in.nextDouble(), in.nextDouble()));
  }

  private static Travel travel(Varints in) {
    return new Travel(ACCESSES.get(in.nextInt()), in.nextDouble(), in.nextDouble(), in.next() == 1);
  }
}
