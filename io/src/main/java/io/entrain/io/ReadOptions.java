package io.entrain.io;

import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to read a network and its tables. Whatever is not set here is worked out from the file.
 * Instances are immutable.
 */
public final class ReadOptions {
  private enum Key {
    FORMAT,
    COLUMNS,
    NAMES,
    ENCODING,
    HEADER,
    DELIMITER,
    DECIMAL,
    WEIGHTED,
    UNDIRECTED,
    VARIABLE,
    SLICE,
    LABELS,
    FINGERPRINT,
    ATTRIBUTES
  }

  private static final ReadOptions DEFAULTS = new ReadOptions(null, Map.of());
  private static final Map<String, String> DELIMITERS =
      Map.of("comma", ",", "semicolon", ";", "tab", "\t", "\\t", "\t", "space", " ", "spaces", " ");
  private static final Map<String, String> DECIMALS =
      Map.of("point", ".", ".", ".", "comma", ",", ",", ",");

  private final @Nullable Direction direction;
  private final Map<Key, String> settings;

  private ReadOptions(@Nullable Direction direction, Map<Key, String> settings) {
    this.direction = direction;
    this.settings = Map.copyOf(settings);
  }

  /** Returns the options that leave everything to the file, with sources listening to targets. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Sets what a link from source to target means. */
  public ReadOptions withDirection(Direction newDirection) {
    return new ReadOptions(newDirection, settings);
  }

  /** Sets the format by its name, such as "edges", "matrix" or "graphml". */
  public ReadOptions withFormat(String format) {
    return with(Key.FORMAT, format.strip().toLowerCase(Locale.ROOT));
  }

  /**
   * Sets the columns of an edge list as "SOURCE,TARGET" or "SOURCE,TARGET,WEIGHT", each a name or a
   * number from 1.
   *
   * @throws InputException if there are not two or three columns
   */
  public ReadOptions withColumns(String columns) {
    List<String> parts = split(columns);
    if (parts.size() < 2 || parts.size() > 3 || parts.contains("")) {
      throw new InputException(
          Message.of(
              "%s takes SOURCE,TARGET or SOURCE,TARGET,WEIGHT, not '%s'",
              Setting.COLUMNS, columns));
    }
    return with(Key.COLUMNS, columns);
  }

  /** Sets where names come from: "id", "label" or the name of a node attribute. */
  public ReadOptions withNames(String names) {
    return with(Key.NAMES, names.strip());
  }

  /**
   * Sets the encoding of files that have no byte-order mark.
   *
   * @throws InputException if Java knows no such encoding
   */
  public ReadOptions withEncoding(String encoding) {
    try {
      return with(Key.ENCODING, Charset.forName(encoding.strip()).name());
    } catch (IllegalArgumentException e) {
      throw new InputException(
          Message.of(
              "unknown %s '%s'; try utf-8, utf-16le or windows-1252", Setting.ENCODING, encoding),
          e);
    }
  }

  /** Sets whether an edge list or matrix begins with a row of column names. */
  public ReadOptions withHeader(boolean header) {
    return with(Key.HEADER, Boolean.toString(header));
  }

  /**
   * Sets what separates columns: "comma", "semicolon", "tab", "space" or a punctuation mark.
   *
   * @throws InputException if it is none of those
   */
  public ReadOptions withDelimiter(String delimiter) {
    String mark = DELIMITERS.getOrDefault(delimiter.toLowerCase(Locale.ROOT), delimiter);
    if (!mark.matches("[\\p{Punct}\t &&[^\"]]")) {
      throw new InputException(
          Message.of(
              "%s takes comma, semicolon, tab, space or one punctuation mark, not '%s'",
              Setting.DELIMITER, delimiter));
    }
    return with(Key.DELIMITER, mark);
  }

  /**
   * Sets the decimal mark of numbers such as 1,234 that can be read both ways: "point" or "comma".
   *
   * @throws InputException if it is neither
   */
  public ReadOptions withDecimal(String decimal) {
    String mark = DECIMALS.get(decimal.toLowerCase(Locale.ROOT));
    if (mark == null) {
      throw new InputException(
          Message.of("%s takes point or comma, not '%s'", Setting.DECIMAL, decimal));
    }
    return with(Key.DECIMAL, mark);
  }

  /**
   * Sets whether the weights are meant for the coupling. If so, one that is negative, infinite or
   * missing is refused with its line.
   */
  public ReadOptions withWeighted(boolean weighted) {
    return with(Key.WEIGHTED, Boolean.toString(weighted));
  }

  /**
   * Sets whether each link counts both ways. A pair that the file links both ways keeps the larger
   * weight, so a symmetric network stays as it is.
   */
  public ReadOptions withUndirected(boolean undirected) {
    return with(Key.UNDIRECTED, Boolean.toString(undirected));
  }

  /** Chooses the matrix or sheet that holds the network, in a file that has several. */
  public ReadOptions withVariable(String name) {
    return with(Key.VARIABLE, name.strip());
  }

  /**
   * Chooses from a stack of matrices, such as one for each subject: a number from 1, or "mean".
   *
   * @throws InputException if it is neither
   */
  public ReadOptions withSlice(String slice) {
    String chosen = slice.strip().toLowerCase(Locale.ROOT);
    if (!chosen.matches("mean|[1-9]\\d{0,8}")) {
      throw new InputException(
          Message.of("%s takes a number from 1, or mean, not '%s'", Setting.SLICE, slice));
    }
    return with(Key.SLICE, chosen);
  }

  /** Sets a file that has a name for each row of a matrix. */
  public ReadOptions withLabels(Path file) {
    return with(Key.LABELS, file.toString());
  }

  /**
   * Sets the fingerprint that a stored plan or sweep has of its network. Release 1.0 read a few
   * kinds of file differently; where only that reading has this fingerprint, it is the one
   * returned.
   */
  public ReadOptions withFingerprint(String fingerprint) {
    return with(Key.FINGERPRINT, fingerprint);
  }

  /**
   * Sets whether the values of attributes may be needed, as they may by default. If not, an edge
   * list from a stream or pipe keeps only their names, which saves time and memory.
   */
  public ReadOptions withAttributesNeeded(boolean needed) {
    return with(Key.ATTRIBUTES, Boolean.toString(needed));
  }

  /** Returns the direction, if one was set. Otherwise sources listen to targets. */
  public Optional<Direction> direction() {
    return Optional.ofNullable(direction);
  }

  /** Returns the name of the format, if one was set. */
  public Optional<String> format() {
    return get(Key.FORMAT);
  }

  /** Returns the two or three columns that were set, or else none. */
  public List<String> columns() {
    return get(Key.COLUMNS).map(ReadOptions::split).orElse(List.of());
  }

  /** Returns where names come from, if that was set. */
  public Optional<String> names() {
    return get(Key.NAMES);
  }

  /** Returns the encoding, if one was set. */
  public Optional<Charset> encoding() {
    return get(Key.ENCODING).map(Charset::forName);
  }

  /** Returns whether there is a header, if that was set. */
  public Optional<Boolean> header() {
    return get(Key.HEADER).map(Boolean::valueOf);
  }

  /** Returns the delimiter, if one was set. A space stands for any run of spaces and tabs. */
  public Optional<Character> delimiter() {
    return get(Key.DELIMITER).map(mark -> mark.charAt(0));
  }

  /** Returns the decimal mark, if one was set. */
  public Optional<Character> decimal() {
    return get(Key.DECIMAL).map(mark -> mark.charAt(0));
  }

  /** Returns whether the weights are meant for the coupling. */
  public boolean weighted() {
    return Boolean.parseBoolean(settings.get(Key.WEIGHTED));
  }

  /** Returns whether each link counts both ways. */
  public boolean undirected() {
    return Boolean.parseBoolean(settings.get(Key.UNDIRECTED));
  }

  /** Returns the name of the matrix or sheet, if one was set. */
  public Optional<String> variable() {
    return get(Key.VARIABLE);
  }

  /** Returns the number of a stack's matrix, or "mean", if either was set. */
  public Optional<String> slice() {
    return get(Key.SLICE);
  }

  /** Returns the file that names the rows, if one was set. */
  public Optional<Path> labels() {
    return get(Key.LABELS).map(Path::of);
  }

  /** Returns the fingerprint that is expected, if one was set. */
  public Optional<String> fingerprint() {
    return get(Key.FINGERPRINT);
  }

  /** Returns whether the values of attributes may be needed. */
  public boolean attributesNeeded() {
    return get(Key.ATTRIBUTES).map(Boolean::valueOf).orElse(true);
  }

  private ReadOptions with(Key setting, String value) {
    Map<Key, String> changed = new EnumMap<>(Key.class);
    changed.putAll(settings);
    changed.put(setting, value);
    return new ReadOptions(direction, changed);
  }

  private Optional<String> get(Key setting) {
    return Optional.ofNullable(settings.get(setting));
  }

  private static List<String> split(String columns) {
    return Arrays.stream(columns.split(",", -1)).map(String::strip).toList();
  }
}
