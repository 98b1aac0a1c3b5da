package cairn.pipeline.ingest.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The value of a {@code :conditional} key, such as {@code no @ (weight>7.5); yes @ delivery}. Of
 * its conditions, sizes and purposes are read; times, weather and the like never hold.
 *
 * @param clauses in their order
 */
record Conditional(List<Clause> clauses) {
  /** OpenStreetMap's own limit on a value is 255. */
  private static final int MOST_CHARACTERS = 1000;

  /** A semicolon that is not within brackets. */
  private static final Pattern CLAUSE_MARK = Pattern.compile(";(?![^()]*\\))");

  private static final Pattern AND = Pattern.compile(" and |&");
  private static final Pattern OR = Pattern.compile(" or |;|,(?!\\d)");
  private static final Pattern COMPARISON = Pattern.compile("(?:max)?([a-z]+) *([<>]=?) *(.+)");
  private static final Pattern WORD = Pattern.compile("[a-z_]+");

  /**
   * A value, and when it holds.
   *
   * @param value of the key
   * @param condition of each list, one term must hold
   */
  record Clause(String value, List<List<Term>> condition) {
    boolean holds(Traveller traveller) {
      return condition.stream().allMatch(any -> any.stream().anyMatch(it -> it.holds(traveller)));
    }
  }

  /** The least part of a condition. */
  sealed interface Term {
    boolean holds(Traveller traveller);
  }

  /**
   * A test of a vehicle's size.
   *
   * @param dimension what is measured
   * @param size the least that counts as large
   * @param large whether it holds for the large vehicles, or for the others
   */
  record Threshold(Dimension dimension, int size, boolean large) implements Term {
    @Override
    public boolean holds(Traveller traveller) {
      return traveller.size(dimension) >= size == large;
    }
  }

  private record Purpose(String word) implements Term {
    @Override
    public boolean holds(Traveller traveller) {
      return traveller.purposes().contains(word);
    }
  }

  static Conditional parse(String text) {
    if (text.length() > MOST_CHARACTERS) {
      return new Conditional(List.of());
    }
    // Mappers leave out brackets, as in "none @ bus;delivery", and list values before the first @.
    List<String> pieces = new ArrayList<>();
    for (String piece : CLAUSE_MARK.split(text, -1)) {
      int last = pieces.size() - 1;
      if (last < 0 || (piece.contains("@") && pieces.get(last).contains("@"))) {
        pieces.add(piece);
      } else if (!piece.isBlank()) {
        pieces.set(last, pieces.get(last) + ";" + piece);
      }
    }
    List<Clause> clauses = new ArrayList<>();
    for (String piece : pieces) {
      String[] halves = piece.split("@", 2);
      if (halves.length == 2) {
        String condition = halves[1].toLowerCase(Locale.ROOT).replace('(', ' ').replace(')', ' ');
        clauses.add(
            new Clause(
                halves[0].strip(),
                Stream.of(AND.split(condition, -1)).map(Conditional::anyOf).toList()));
      }
    }
    return new Conditional(clauses);
  }

  /** Returns the value of the last clause that holds, if one does. */
  @Nullable String valueFor(Traveller traveller) {
    String value = null;
    for (Clause clause : clauses) {
      value = clause.holds(traveller) ? clause.value : value;
    }
    return value;
  }

  /** Returns the sizes at which its value may change. */
  Stream<Threshold> thresholds() {
    return clauses.stream()
        .flatMap(clause -> clause.condition.stream())
        .flatMap(List::stream)
        .filter(Threshold.class::isInstance)
        .map(Threshold.class::cast);
  }

  /** A list with a time in it is taken for a time, whatever else it has. */
  private static List<Term> anyOf(String list) {
    List<Term> terms = new ArrayList<>();
    for (String text : OR.split(list, -1)) {
      Term term = term(text.strip());
      if (term == null) {
        return List.of();
      }
      terms.add(term);
    }
    return terms;
  }

  private static @Nullable Term term(String text) {
    Matcher comparison = COMPARISON.matcher(text);
    if (!comparison.matches()) {
      return WORD.matcher(text).matches() ? new Purpose(text) : null;
    }
    String operator = comparison.group(2);
    for (Dimension dimension : Dimension.values()) {
      int size =
          dimension.keys.contains("max" + comparison.group(1))
              ? dimension.read(comparison.group(3))
              : 0;
      if (size > 0) {
        int least = operator.equals(">") || operator.equals("<=") ? size + 1 : size;
        return new Threshold(dimension, least, operator.startsWith(">"));
      }
    }
    return null;
  }
}
