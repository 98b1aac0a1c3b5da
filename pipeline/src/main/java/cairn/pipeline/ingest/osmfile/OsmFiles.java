package cairn.pipeline.ingest.osmfile;

import cairn.pipeline.files.InputFile;
import crosby.binary.Osmformat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Tells OpenStreetMap files from others, and cuts them into work for tasks. */
public final class OsmFiles {
  static final String HISTORY =
      "this is a history file, with past versions; make a snapshot with 'osmium time-filter'";

  private OsmFiles() {}

  public static boolean isOsm(InputFile file) {
    return isPbf(file) || isXml(file);
  }

  /** Tells a change file from an extract, by its content. */
  public static boolean isChange(InputFile file) {
    if (!isXml(file)) {
      return false;
    }
    try (XmlCursor cursor = new XmlCursor(file)) {
      return cursor.isChange();
    } catch (IOException e) {
      throw file.location().fault(file.explain(e));
    }
  }

  /** Returns a PBF file's header. XML has none that says where in a feed of changes it stands. */
  public static Optional<Osmformat.HeaderBlock> header(InputFile file) {
    return isPbf(file) && file.compression() == null ? PbfSource.header(file) : Optional.empty();
  }

  public static List<OsmSource> sources(InputFile file, long splitBytes) {
    if (file.location().name().matches(".*\\.osh(\\.\\w+)?")) {
      throw file.location().fault(HISTORY);
    }
    if (isXml(file)) {
      return List.of(new XmlSource(file));
    }
    if (!isPbf(file)) {
      throw file.location().fault("not OpenStreetMap data, as the first input is");
    }
    if (file.compression() != null) {
      throw file.location().fault("this PBF file is compressed a second time; unpack it first");
    }
    return PbfSource.split(file, splitBytes);
  }

  private static boolean isPbf(InputFile file) {
    String head = new String(file.head(32), StandardCharsets.ISO_8859_1);
    return head.contains("\n\tOSMHeader")
        || head.contains("\n\7OSMData")
        || (head.startsWith("\0") && file.location().name().endsWith(".pbf"));
  }

  private static boolean isXml(InputFile file) {
    return new String(file.head(256), StandardCharsets.ISO_8859_1)
        .matches("(?s)[\\s\\x00\\xef\\xbb\\xbf\\xfe\\xff]*<.*");
  }
}
