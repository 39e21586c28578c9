package io.entrain.core;

import static java.util.stream.Collectors.joining;

import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A choice of solver or cost model with its options, as in {@code constant:add=2,remove=1}. */
public final class Options {
  // Only a comma before "key=" separates, so a file name or a formula may contain one. Nor does one
  // in a formula's quoted name, as in link."a,b=c".
  private static final Pattern SEPARATOR =
      Pattern.compile("(?<=[.(])\\s*(?:\"[^\"]*\"|'[^']*')|(,)(?=\\s*[\\w-]+\\s*=(?!=))");

  private final String name;
  private final Map<String, String> values;
  private final @Nullable Duration timeLimit;

  private Options(String name, Map<String, String> values, @Nullable Duration timeLimit) {
    this.name = name;
    this.values = Collections.unmodifiableMap(values);
    this.timeLimit = timeLimit;
  }

  /**
   * Reads {@code NAME} or {@code NAME:key=value,key=value}.
   *
   * @throws InputException if the text has another form
   */
  public static Options parse(String text) {
    String[] parts = text.split(":", 2);
    Map<String, String> values = new LinkedHashMap<>();
    if (parts.length == 2) {
      for (String entry : entries(parts[1])) {
        String[] pair = entry.split("=", 2);
        if (pair.length != 2) {
          throw new InputException("cannot read '" + text + "': write NAME:key=value,key=value");
        }
        if (values.put(pair[0].strip(), pair[1].strip()) != null) {
          throw new InputException("'" + text + "' sets " + pair[0].strip() + " twice");
        }
      }
    }
    return new Options(parts[0].strip(), values, null);
  }

  private static List<String> entries(String text) {
    List<String> entries = new ArrayList<>();
    int start = 0;
    for (Matcher found = SEPARATOR.matcher(text); found.find(); ) {
      if (found.group(1) != null) {
        entries.add(text.substring(start, found.start()));
        start = found.end();
      }
    }
    entries.add(text.substring(start));
    return entries;
  }

  /** Returns the name of what was chosen. */
  public String name() {
    return name;
  }

  /** Returns the options that were given. */
  public Map<String, String> values() {
    return values;
  }

  /**
   * Returns an option that must be given.
   *
   * @throws InputException if it was not
   */
  public String text(String key) {
    String value = values.get(key);
    if (value == null || value.isEmpty()) {
      throw new InputException(name + " needs an option: write " + name + ":" + key + "=...");
    }
    return value;
  }

  /**
   * Returns a numeric option, or the fallback if it was not given.
   *
   * @throws InputException if it is not a finite number, zero or more
   */
  public double number(String key, double fallback) {
    String value = values.get(key);
    if (value == null) {
      return fallback;
    }
    double number = Text.parse(value);
    if (!(number >= 0 && Double.isFinite(number))) {
      throw new InputException(
          name + ":" + key + " must be a number, 0 or more, not '" + value + "'");
    }
    return number;
  }

  /** Returns how long a solver may search, if that is limited. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns these options with a limit on a solver's search. */
  public Options withTimeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InputException(
          Message.of("%s must be above 0 seconds", Setting.TIME_LIMIT.called("a time limit")));
    }
    return new Options(name, values, limit);
  }

  /** Returns the text that {@link #parse} reads. It leaves out the time limit. */
  @Override
  public String toString() {
    return values.isEmpty()
        ? name
        : values.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(joining(",", name + ":", ""));
  }
}
