package cairn.cli;

import cairn.Leg;
import cairn.MapInfo;
import cairn.Point;
import cairn.Route;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A route as a GPX 1.1 track. */
final class RouteGpx {
  private RouteGpx() {}

  static void print(Route route, MapInfo map, PrintWriter out) throws IOException {
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      start(xml, "gpx");
      xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
      xml.writeAttribute("version", "1.1");
      xml.writeAttribute("creator", "Cairn");
      if (map.properties().containsKey("credit")) {
        start(xml, "metadata");
        text(
            xml,
            "desc",
            map.properties().get("credit") + " " + map.properties().getOrDefault("data_date", ""));
        xml.writeEndElement();
      }
      for (Route each : RouteFormat.withAlternatives(route)) {
        track(xml, each);
      }
      xml.writeEndDocument();
      xml.flush();
      out.println();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private static void track(XMLStreamWriter xml, Route route) throws XMLStreamException {
    start(xml, "trk");
    text(
        xml,
        "desc",
        route.legs().stream()
            .map(Leg::name)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(", ")));
    start(xml, "trkseg");
    for (Point point : route.points()) {
      xml.writeCharacters("\n");
      xml.writeEmptyElement("trkpt");
      xml.writeAttribute("lat", RouteFormat.plain(point.latitude()));
      xml.writeAttribute(
          "lon", RouteFormat.plain(point.longitude() == 180 ? -180 : point.longitude()));
    }
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private static void start(XMLStreamWriter xml, String element) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
  }

  /** XML has no way at all to write most control characters. */
  private static void text(XMLStreamWriter xml, String element, String text)
      throws XMLStreamException {
    start(xml, element);
    xml.writeCharacters(text.replaceAll("[\\p{Cc}\\x{fffe}\\x{ffff}]", " ").strip());
    xml.writeEndElement();
  }
}
