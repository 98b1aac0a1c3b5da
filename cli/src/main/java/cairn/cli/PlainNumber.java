package cairn.cli;

import cairn.io.BadInputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads an option's number. As a lambda, registered twice, it would crash Java 17 as that archives
 * classes.
 */
final class PlainNumber implements ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    try {
      return Double.valueOf(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          BadInputException.quote(text) + " is not a plain number; --help gives its unit");
    }
  }
}
