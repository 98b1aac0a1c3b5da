package cairn.pipeline.ingest.dimacs;

import cairn.io.BadInputException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The two kinds of DIMACS file. Each is a problem line, then records of three numbers. */
enum Syntax {
  GRAPH("graph", "p sp VERTICES ARCS", 'a', "a TAIL HEAD LENGTH", "arcs"),
  COORDINATES("coordinate", "p aux sp co VERTICES", 'v', "v ID LONGITUDE LATITUDE", "vertices");

  /** Coordinates are in millionths of a degree. */
  static final int UNITS_PER_DEGREE = 1_000_000;

  final String title;
  final String problemForm;
  final char letter;
  final String recordForm;
  final String records;

  Syntax(String title, String problemForm, char letter, String recordForm, String records) {
    this.title = title;
    this.problemForm = problemForm;
    this.letter = letter;
    this.recordForm = recordForm;
    this.records = records;
  }

  boolean isProblem(Lines line) {
    return this == GRAPH
        ? line.is('p', 3) && line.field(1).equals("sp")
        : line.is('p', 4) && line.field(1).equals("aux") && line.field(3).equals("co");
  }

  /** Appends a record, with vertices counted from zero, or returns what is wrong with it. */
  @Nullable String parse(Lines line, int vertexCount, IntArrayList rows) {
    if (!line.is(letter, 3)) {
      String hint = line.unterminated() ? "; the file may be cut short" : "";
      return "expected '" + recordForm + "', found " + line.quoted() + hint;
    }
    for (int field = 1; field <= 3; field++) {
      boolean isVertex = field == 1 || (field == 2 && this == GRAPH);
      long value = line.number(field);
      long most = isVertex ? vertexCount : most(field);
      long least = isVertex ? 1 : this == GRAPH ? 0 : -most;
      if (value < least || value > most) {
        return String.format(
            Locale.ROOT,
            "%s must be a whole number from %d to %d, but is %s",
            isVertex ? "a vertex id" : name(field),
            least,
            most,
            BadInputException.quote(line.field(field)));
      }
      rows.add((int) (isVertex ? value - 1 : value));
    }
    return null;
  }

  private long most(int field) {
    return this == GRAPH ? Integer.MAX_VALUE : (field == 2 ? 180L : 90L) * UNITS_PER_DEGREE;
  }

  private String name(int field) {
    if (this == GRAPH) {
      return "a length";
    }
    return (field == 2 ? "a longitude" : "a latitude") + ", in millionths of a degree,";
  }
}
