package cairn.pipeline.ingest.dimacs;

import cairn.pipeline.files.Location;
import cairn.pipeline.model.Network;
import java.io.IOException;
import java.io.Serializable;

/**
 * The problem line that opens a DIMACS file.
 *
 * @param line its number in the file
 * @param vertexCount the vertices that it declares
 * @param recordCount the records that should follow it
 */
record Problem(long line, int vertexCount, long recordCount) implements Serializable {
  static Problem read(TextFile file, Syntax syntax) {
    Location location = file.input().location();
    try (Lines lines = file.open(TextFile.Split.WHOLE)) {
      if (!lines.next()) {
        throw location.fault(
            Math.max(1, lines.count()),
            "the file ends before its line '" + syntax.problemForm + "'");
      }
      if (!syntax.isProblem(lines)) {
        throw location.fault(lines.count(), wrongKind(lines, syntax));
      }
      long vertices = lines.number(syntax == Syntax.GRAPH ? 2 : 4);
      long records = syntax == Syntax.GRAPH ? lines.number(3) : vertices;
      if (vertices < 1 || vertices > Network.MAX_VERTICES || records < 0) {
        throw location.fault(
            lines.count(),
            "expected '%s' with 1 to %d vertices, found %s"
                .formatted(syntax.problemForm, Network.MAX_VERTICES, lines.quoted()));
      }
      return new Problem(lines.count(), (int) vertices, records);
    } catch (IOException e) {
      throw location.fault(file.input().explain(e));
    }
  }

  private static String wrongKind(Lines lines, Syntax wanted) {
    if (Syntax.COORDINATES.isProblem(lines)) {
      return "this is a coordinate file: give it to --coordinates, and the .gr file as the input";
    }
    if (Syntax.GRAPH.isProblem(lines)) {
      return "this is a graph file: --coordinates takes the .co file";
    }
    return "not a DIMACS %s file: expected '%s', found %s"
        .formatted(wanted.title, wanted.problemForm, lines.quoted());
  }
}
