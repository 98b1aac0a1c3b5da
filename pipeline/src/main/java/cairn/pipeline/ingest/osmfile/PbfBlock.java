package cairn.pipeline.ingest.osmfile;

import cairn.io.Limits;
import crosby.binary.Osmformat;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Undoes the string table, the deltas and the scaling of one block of a PBF file. */
final class PbfBlock {
  private static final int NANODEGREES_PER_UNIT = 100;

  private final Osmformat.PrimitiveBlock block;
  private final Elements sink;
  private final History history;
  private final @Nullable String[] strings;

  PbfBlock(Osmformat.PrimitiveBlock block, Elements sink, History history) {
    this.block = block;
    this.sink = sink;
    this.history = history;
    strings = new String[block.getStringtable().getSCount()];
  }

  void read() {
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      group.getNodesList().forEach(this::node);
      dense(group.getDense());
      group.getWaysList().forEach(this::way);
      group.getRelationsList().forEach(this::relation);
    }
  }

  private void node(Osmformat.Node node) {
    Map<String, String> tags =
        tags("node", node.getId(), node.getKeysCount(), node::getKeys, node::getVals);
    sink.node(
        node.getId(),
        version('n', node.getId(), node.getInfo()),
        latitude(node.getLat()),
        longitude(node.getLon()),
        tags);
  }

  private void dense(Osmformat.DenseNodes nodes) {
    Osmformat.DenseInfo info = nodes.getDenseinfo();
    long id = 0;
    long north = 0;
    long east = 0;
    int tag = 0;
    for (int i = 0; i < nodes.getIdCount(); i++, tag++) {
      id += nodes.getId(i);
      north += nodes.getLat(i);
      east += nodes.getLon(i);
      Map<String, String> tags = Map.of();
      for (; tag < nodes.getKeysValsCount() && nodes.getKeysVals(tag) != 0; tag += 2) {
        tags = tags.isEmpty() ? new HashMap<>() : tags;
        tags.put(string(nodes.getKeysVals(tag)), string(nodes.getKeysVals(tag + 1)));
        RefusedElementException.check(Limits.TAGS, tags.size(), "node", id);
      }
      int version = i < info.getVersionCount() ? Math.max(0, info.getVersion(i)) : 0;
      history.see('n', id, version, i >= info.getVisibleCount() || info.getVisible(i));
      sink.node(id, version, latitude(north), longitude(east), tags);
    }
  }

  private void way(Osmformat.Way way) {
    RefusedElementException.check(Limits.POINTS, way.getRefsCount(), "way", way.getId());
    long[] nodes = new long[way.getRefsCount()];
    long id = 0;
    long north = 0;
    long east = 0;
    for (int i = 0; i < nodes.length; i++) {
      id += way.getRefs(i);
      nodes[i] = id;
      if (way.getLatCount() > 0) {
        north += way.getLat(i);
        east += way.getLon(i);
        sink.node(id, 0, latitude(north), longitude(east), Map.of());
      }
    }
    if (way.getInfo().getTimestamp() > 0) {
      sink.dated(
          Instant.ofEpochMilli(
              Math.multiplyExact(way.getInfo().getTimestamp(), block.getDateGranularity())));
    }
    sink.way(
        way.getId(),
        version('w', way.getId(), way.getInfo()),
        nodes,
        tags("way", way.getId(), way.getKeysCount(), way::getKeys, way::getVals));
  }

  private void relation(Osmformat.Relation relation) {
    RefusedElementException.check(
        Limits.MEMBERS, relation.getMemidsCount(), "relation", relation.getId());
    List<Elements.Member> members = new ArrayList<>();
    long id = 0;
    for (int i = 0; i < relation.getMemidsCount(); i++) {
      id += relation.getMemids(i);
      String type = relation.getTypes(i).name().toLowerCase(Locale.ROOT);
      members.add(new Elements.Member(type, id, string(relation.getRolesSid(i))));
    }
    Map<String, String> tags =
        tags(
            "relation",
            relation.getId(),
            relation.getKeysCount(),
            relation::getKeys,
            relation::getVals);
    sink.relation(
        relation.getId(), version('r', relation.getId(), relation.getInfo()), members, tags);
  }

  private int version(char type, long id, Osmformat.Info info) {
    int version = Math.max(0, info.getVersion());
    history.see(type, id, version, !info.hasVisible() || info.getVisible());
    return version;
  }

  private Map<String, String> tags(
      String kind, long id, int count, IntUnaryOperator key, IntUnaryOperator value) {
    RefusedElementException.check(Limits.TAGS, count, kind, id);
    Map<String, String> tags = new HashMap<>();
    for (int i = 0; i < count; i++) {
      tags.put(string(key.applyAsInt(i)), string(value.applyAsInt(i)));
    }
    return tags;
  }

  private String string(int index) {
    String known = strings[index];
    if (known == null) {
      known = RefusedElementException.checked(block.getStringtable().getS(index).toStringUtf8());
      strings[index] = known;
    }
    return known;
  }

  private long latitude(long stored) {
    return units(block.getLatOffset(), stored);
  }

  private long longitude(long stored) {
    return units(block.getLonOffset(), stored);
  }

  private long units(long offset, long stored) {
    return Math.round((offset + (double) block.getGranularity() * stored) / NANODEGREES_PER_UNIT);
  }
}
