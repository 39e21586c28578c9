package io.entrain.internal.cli.frame;

import static java.util.stream.Collectors.joining;

import io.entrain.core.InputException;
import io.entrain.core.Interval;
import io.entrain.core.internal.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads the values of options. */
public final class Arguments {
  private static final Pattern NAME =
      Pattern.compile("\\G\\s*(?:\"((?:[^\"]|\"\")*+)\"\\s*|([^,]*))(,|\\z)");

  private Arguments() {}

  public static double number(String text) {
    double value = Text.parse(text.strip());
    if (Double.isNaN(value)) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a number such as 2 or 0.5");
    }
    return value;
  }

  public static double number(String flag, String text) {
    return valueOf(flag, text, Arguments::number);
  }

  public static int integer(String text) {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a whole number up to " + Integer.MAX_VALUE);
    }
  }

  public static int integer(String flag, String text) {
    return valueOf(flag, text, Arguments::integer);
  }

  public static <E extends Enum<E>> E word(Class<E> type, String text) {
    Set<E> constants = EnumSet.allOf(type);
    return constants.stream()
        .filter(constant -> Text.word(constant).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new CommandLine.TypeConversionException(
                    "'"
                        + text
                        + "' is not "
                        + constants.stream().map(Text::word).collect(joining(" or "))));
  }

  public static Interval range(String flag, String text) {
    String[] ends = text.split(":", -1);
    if (ends.length != 2) {
      throw new InputException(flag + ": write a range as LOW:HIGH, not '" + text + "'");
    }
    return new Interval(number(flag, ends[0]), number(flag, ends[1]));
  }

  public static Map.Entry<String, String> assignment(String flag, String text) {
    String[] sides = text.split("=", 2);
    if (sides.length != 2) {
      throw new InputException(flag + ": write NAME=VALUE, not '" + text + "'");
    }
    return Map.entry(sides[0].strip(), sides[1]);
  }

  /** Splits at commas. A name that has one goes in double quotes, as in CSV. */
  public static List<String> names(String text) {
    List<String> names = new ArrayList<>();
    Matcher matcher = NAME.matcher(text);
    while (matcher.find()) {
      String name =
          matcher.group(1) != null
              ? matcher.group(1).replace("\"\"", "\"")
              : matcher.group(2).strip();
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    return names;
  }

  private static <T> T valueOf(String flag, String text, Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (CommandLine.TypeConversionException e) {
      throw new InputException(flag + ": " + e.getMessage(), e);
    }
  }
}
