package io.entrain.io.internal.format;

import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.binary.Variable;
import io.entrain.io.internal.reading.Lengths;
import io.entrain.io.internal.reading.Places;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.text.Padding;
import io.entrain.io.internal.text.Purpose;
import io.entrain.io.internal.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The labels, lengths, positions and attributes beside a file's matrix. What is not used of them is
 * named.
 */
final class ArraysBeside {
  private static final Pattern LABELS =
      Pattern.compile("(?i).*(label|name|region|roi|node|area|neuron).*");
  private static final Pattern PLAINLY_LABELS =
      Pattern.compile("(?i).*(labels?|names|(?<![a-z])ids)");
  private static final Pattern NUMBERED_LABELS =
      Pattern.compile("(?i).*(labels?|name|(?<![a-z])(ids?|nodes?|rois?|regions?|neurons?))s?");
  private static final Pattern GEOMETRY = Pattern.compile("(?i).*(tract_?lengths|cent(re|er)s).*");

  private final Source source;
  private final ReadOptions options;
  private final Reading reading;
  private final int size;
  // Neither used nor named in a notice so far.
  private final List<Variable> unused;
  private final List<Variable> beside;
  private Optional<Variable> naming = Optional.empty();

  ArraysBeside(
      Source source,
      ReadOptions options,
      Reading reading,
      List<Variable> variables,
      Variable matrix,
      int size) {
    this.source = source;
    this.options = options;
    this.reading = reading;
    this.size = size;
    unused = new ArrayList<>(variables);
    unused.remove(matrix);
    // Another struct or folder may hold another subject's, so only the matrix's own and the top
    // count.
    beside =
        Stream.of(parent(matrix), "")
            .distinct()
            .flatMap(parent -> unused.stream().filter(each -> parent(each).equals(parent)))
            .toList();
  }

  /** Names the matrix's rows, adds what else there is, and returns the variables that remain. */
  List<Variable> read() throws IOException {
    reading.matrix(
        size,
        options.labels().isPresent() || options.names().equals(Optional.of("id"))
            ? List.of()
            : labels());
    if (source.purpose() != Purpose.LENGTHS) {
      addLengths();
      addPositions();
      ListsBeside.read(
          unused,
          beside.stream().filter(each -> !naming.equals(Optional.of(each))).toList(),
          size,
          reading);
      List<Variable> unfit =
          beside.stream()
              .filter(
                  each ->
                      unused.contains(each)
                          && (Lengths.isName(each.name())
                              || Places.NAME.matcher(each.name()).matches()
                              || GEOMETRY.matcher(each.name()).matches()))
              .filter(
                  each ->
                      !(each instanceof Variable.Matrix matrix)
                          || matrix.rows() * matrix.columns() != 1)
              .toList();
      if (!unfit.isEmpty()) {
        unused.removeAll(unfit);
        reading.notice(
            Message.of(
                "took no lengths or positions from %s; give %s or %s FILE:NAME to use one",
                Variable.list(unfit), Setting.LENGTHS, Setting.POSITIONS));
      }
    }
    return unused;
  }

  private static String parent(Variable variable) {
    return variable.name().replaceFirst("[^./]*$", "");
  }

  private List<String> labels() throws IOException {
    Optional<String> wanted = options.names().filter(name -> !name.equalsIgnoreCase("label"));
    List<Variable> lists =
        (wanted.isPresent() ? unused : beside).stream().filter(this::isList).toList();
    List<Variable> chosen =
        lists.stream()
            .filter(
                each ->
                    wanted
                        .map(each.name()::equalsIgnoreCase)
                        .orElse(
                            each instanceof Variable.Texts
                                || (options.names().isPresent() && isNumberedLabels(each))))
            .toList();
    if (wanted.isPresent() && chosen.isEmpty()) {
      throw source.error(
          Message.of(
              "there is no list of %s names called %s; %s can be id%s",
              size,
              Source.quote(wanted.get()),
              Setting.NAMES,
              lists.isEmpty() ? "" : " or " + Variable.list(lists)));
    }
    Map<Variable, List<String>> usable = new LinkedHashMap<>();
    for (Variable list : chosen) {
      List<String> labels = ListsBeside.values(list).stream().map(Padding::trim).toList();
      if (!labels.contains("") && Set.copyOf(labels).size() == size) {
        usable.put(list, labels);
      }
    }
    if (usable.isEmpty() && wanted.isPresent()) {
      throw source.error(
          Message.of(
              "cannot name nodes by %s, where a name is empty or repeated; use %s",
              Variable.list(chosen), Setting.NAMES.with("id")));
    }
    Optional<Variable> used =
        usable.keySet().stream()
            .min(Comparator.comparing(each -> !LABELS.matcher(each.name()).matches()));
    used.ifPresent(unused::remove);
    naming = used;
    if (wanted.isEmpty()) {
      noticeOtherLabels(used, usable.keySet(), chosen);
    }
    return used.map(usable::get).orElse(List.of());
  }

  private void noticeOtherLabels(
      Optional<Variable> used, Set<Variable> usable, List<Variable> tried) {
    String naming =
        used.map(list -> "nodes are named by " + Source.quote(list.name()))
            .orElse("nodes are numbered from 1");
    List<Variable> choices =
        beside.stream()
            .filter(
                each -> usable.contains(each) || (isNumberedLabels(each) && !tried.contains(each)))
            .toList();
    if (choices.size() > (used.isPresent() ? 1 : 0)) {
      reading.notice(
          Message.of("%s; %s chooses from %s", naming, Setting.NAMES, Variable.list(choices)));
    }
    unused.removeAll(choices);
    List<Variable> faulty =
        tried.stream()
            .filter(
                each ->
                    unused.contains(each)
                        && (used.isEmpty() || LABELS.matcher(each.name()).matches()))
            .toList();
    List<Variable> unfit =
        beside.stream()
            .filter(each -> unused.contains(each) && PLAINLY_LABELS.matcher(each.name()).matches())
            .toList();
    if (!faulty.isEmpty() || !unfit.isEmpty()) {
      reading.notice(
          Message.of(
              "%s, because %s; %s names them",
              naming,
              faulty.isEmpty()
                  ? "no name for each row can be read from " + Variable.list(unfit)
                  : "a name is empty or repeated in " + Variable.list(faulty),
              Setting.LABELS.with("FILE")));
    }
    unused.removeAll(faulty.isEmpty() ? unfit : faulty);
  }

  private boolean isList(Variable variable) {
    return ListsBeside.length(variable) == size;
  }

  // Numbers name the nodes only if asked to: they may as well be groups, and look like row numbers.
  private boolean isNumberedLabels(Variable variable) {
    return variable instanceof Variable.Matrix
        && isList(variable)
        && NUMBERED_LABELS.matcher(variable.name()).matches();
  }

  private void addLengths() throws IOException {
    for (Variable variable : beside) {
      Variable flat =
          variable instanceof Variable.Stack stack
              ? options.slice().<Variable>flatMap(slice -> stack.slice(slice, true)).orElse(stack)
              : variable;
      if (flat instanceof Variable.Matrix matrix
          && matrix.isSquare()
          && matrix.rows() == size
          && Lengths.isName(matrix.name())) {
        reading.lengths().areAMatrix();
        matrix
            .entries()
            .visit(
                (row, column, length) ->
                    reading
                        .lengths()
                        .add(reading.node(row + 1), reading.node(column + 1), length, true));
        unused.remove(variable);
        return;
      }
    }
  }

  private void addPositions() throws IOException {
    for (Variable variable : beside) {
      if (variable instanceof Variable.Matrix matrix
          && Places.NAME.matcher(matrix.name()).matches()) {
        boolean byRow = matrix.rows() == size;
        long axes = byRow ? matrix.columns() : matrix.columns() == size ? matrix.rows() : 0;
        if (axes == 2 || axes == 3) {
          double[][] places = new double[size][(int) axes];
          matrix
              .entries()
              .visit(
                  (row, column, value) ->
                      places[byRow ? row : column][byRow ? column : row] = value);
          for (int node = 0; node < size; node++) {
            reading.places().set(Integer.toString(node + 1), places[node]);
          }
          unused.remove(variable);
          return;
        }
      }
    }
  }
}
