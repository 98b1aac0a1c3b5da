package cairn.pipeline.ingest.osmfile;

import cairn.io.BadInputException;
import cairn.io.Limits;
import cairn.map.geo.Globe;
import cairn.pipeline.files.InputFile;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads OSM XML as the API, osmium, JOSM and Overpass write it, change files too. It never resolves
 * an entity.
 */
final class XmlCursor implements OsmSource.Cursor {
  private static final int ELEMENTS_PER_STEP = 8000;
  private static final Set<String> IGNORED =
      Set.of("bounds", "bound", "center", "note", "changeset", "area", "count");
  private static final Set<String> ACTIONS = Set.of("create", "modify", "delete");
  private static final Set<String> MEMBER_TYPES = Set.of("node", "way", "relation");

  private final InputFile file;
  private final InputStream in;
  private final Markup markup;
  private final XMLStreamReader xml;
  private final History history;
  private boolean change;

  /**
   * In a change file: "create", "modify" or "delete" within such a block, and otherwise nothing.
   */
  private String action = "";

  XmlCursor(InputFile file) throws IOException {
    this.file = file;
    history = new History(file.location());
    in = file.open();
    markup = new Markup(in);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DTD these count only &amp; and its like, of which a large file has millions.
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "100");
    try {
      xml = factory.createXMLStreamReader(markup);
      readRoot();
    } catch (XMLStreamException e) {
      in.close();
      throw malformed(e);
    }
  }

  @Override
  public boolean advance(Elements sink) {
    try {
      for (int i = 0; i < ELEMENTS_PER_STEP; i++) {
        if (nextChild()) {
          readElement(sink);
        } else if (!action.isEmpty()) {
          action = "";
        } else {
          while (xml.hasNext()) {
            next();
          }
          checkCompressedEnd();
          return false;
        }
      }
      return true;
    } catch (RefusedElementException e) {
      throw fault(String.valueOf(e.getMessage()));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  boolean isChange() {
    return change;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** The parser takes a stream that breaks off after the last element for one that has ended. */
  private void checkCompressedEnd() {
    if (in instanceof InputFile.Unpacked unpacked && unpacked.failure() != null) {
      throw file.location().fault(file.explain(unpacked.failure()));
    }
  }

  private void readRoot() throws XMLStreamException {
    nextChild();
    change = xml.getLocalName().equals("osmChange");
    if (!change && !xml.getLocalName().equals("osm")) {
      throw fault("not OpenStreetMap XML: it starts with <" + xml.getLocalName() + ">, not <osm>");
    }
    if (!(change && optional("version") == null) && !text("version").equals("0.6")) {
      throw fault(
          "this is OSM XML version " + BadInputException.quote(text("version")) + ", not 0.6");
    }
  }

  private void readElement(Elements sink) throws XMLStreamException {
    String name = xml.getLocalName();
    if (change && action.isEmpty() && ACTIONS.contains(name)) {
      action = name;
    } else if (change && action.isEmpty() && !IGNORED.contains(name)) {
      throw fault("<" + name + "> must stand within <create>, <modify> or <delete>");
    } else if (MEMBER_TYPES.contains(name) && action.equals("delete")) {
      date(optional("timestamp"), sink);
      sink.deleted(name, number("id"), version());
      skip();
    } else if (MEMBER_TYPES.contains(name) && !"delete".equals(optional("action"))) {
      readObject(name, sink);
    } else if (name.equals("remark")) {
      String remark = xml.getElementText().strip();
      if (remark.contains("error")) {
        throw fault("the server cut this answer short: " + BadInputException.quote(remark));
      }
    } else if (name.equals("meta") || IGNORED.contains(name) || MEMBER_TYPES.contains(name)) {
      date(optional("osm_base"), sink);
      skip();
    } else {
      throw fault("<" + name + "> does not belong in <" + (change ? action : "osm") + ">");
    }
  }

  private void readObject(String name, Elements sink) throws XMLStreamException {
    long id = number("id");
    int version = version();
    if (!change) {
      history.see(name.charAt(0), id, version, !"false".equals(optional("visible")));
    }
    long latitude = name.equals("node") ? degrees("lat") : 0;
    long longitude = name.equals("node") ? degrees("lon") : 0;
    date(change || name.equals("way") ? optional("timestamp") : null, sink);
    Map<String, String> tags = new HashMap<>();
    LongArrayList nodes = new LongArrayList(0);
    List<Elements.Member> members = new ArrayList<>();
    while (nextChild()) {
      String child = xml.getLocalName();
      if (child.equals("tag")) {
        tags.put(
            RefusedElementException.checked(text("k")), RefusedElementException.checked(text("v")));
        RefusedElementException.check(Limits.TAGS, tags.size(), name, id);
      } else if (child.equals("nd") && name.equals("way")) {
        nodes.add(number("ref"));
        RefusedElementException.check(Limits.POINTS, nodes.size(), name, id);
        if (optional("lat") != null) {
          sink.node(number("ref"), 0, degrees("lat"), degrees("lon"), Map.of());
        }
      } else if (child.equals("member") && name.equals("relation")) {
        members.add(member());
        RefusedElementException.check(Limits.MEMBERS, members.size(), name, id);
      } else if (!IGNORED.contains(child)) {
        throw fault("<" + child + "> does not belong in <" + name + ">");
      }
      skip();
    }
    switch (name) {
      case "node" -> sink.node(id, version, latitude, longitude, tags);
      case "way" -> sink.way(id, version, nodes.toLongArray(), tags);
      default -> sink.relation(id, version, members, tags);
    }
  }

  /** A change to an element that exists is applied by its version, and must have one. */
  private int version() {
    return optional("version") == null && (!change || action.equals("create"))
        ? 0
        : (int) Math.max(0, Math.min(number("version"), Integer.MAX_VALUE));
  }

  private Elements.Member member() {
    if (!MEMBER_TYPES.contains(text("type"))) {
      throw fault("a member has the unknown type " + BadInputException.quote(text("type")));
    }
    return new Elements.Member(
        text("type"),
        number("ref"),
        RefusedElementException.checked(Objects.requireNonNullElse(optional("role"), "")));
  }

  /** Moves to the next child of the present element, or else to that element's end. */
  private boolean nextChild() throws XMLStreamException {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  private int next() throws XMLStreamException {
    markup.passed();
    return xml.next();
  }

  private void skip() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  private @Nullable String optional(String attribute) {
    return xml.getAttributeValue(null, attribute);
  }

  private String text(String attribute) {
    String value = optional(attribute);
    if (value == null) {
      throw fault("<" + xml.getLocalName() + "> has no '" + attribute + "'");
    }
    return value;
  }

  private long number(String attribute) {
    try {
      return Long.parseLong(text(attribute).strip());
    } catch (NumberFormatException e) {
      throw fault(
          "'"
              + attribute
              + "' must be a whole number, but is "
              + BadInputException.quote(text(attribute)));
    }
  }

  private long degrees(String attribute) {
    try {
      double degrees = Double.parseDouble(text(attribute));
      return Double.isNaN(degrees) ? Long.MAX_VALUE : Math.round(degrees * Globe.UNITS_PER_DEGREE);
    } catch (NumberFormatException e) {
      throw fault(
          "'"
              + attribute
              + "' must be in degrees, but is "
              + BadInputException.quote(text(attribute)));
    }
  }

  private static void date(@Nullable String time, Elements sink) {
    try {
      if (time != null) {
        sink.dated(Instant.parse(time));
      }
    } catch (DateTimeParseException e) {
      // The date is only for show, and other elements will have one.
    }
  }

  private BadInputException fault(String message) {
    return file.location().fault(xml.getLocation().getLineNumber(), message);
  }

  private BadInputException malformed(XMLStreamException e) {
    checkCompressedEnd();
    String detail = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    return file.location()
        .fault(
            e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
            markup.isOverlong()
                ? Limits.MARKUP_BYTES.passedBy("one tag or comment")
                : "the XML is truncated or malformed: " + detail);
  }
}
