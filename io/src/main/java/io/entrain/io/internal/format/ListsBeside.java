package io.entrain.io.internal.format;

import io.entrain.io.internal.binary.Variable;
import io.entrain.io.internal.reading.AttributeDraft;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.write.WrittenNetwork;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The attributes beside a file's matrix: lists with a value for each row, and a struct of links.
 */
final class ListsBeside {
  private ListsBeside() {}

  /** Takes the file's variables, and those among them that go with the matrix and name no nodes. */
  static void read(List<Variable> all, List<Variable> beside, int size, Reading reading)
      throws IOException {
    for (Variable list :
        Stream.concat(beside.stream(), fields(all, WrittenNetwork.NODE_STRUCT).stream()).toList()) {
      if (length(list) == size) {
        List<String> values = values(list, reading.nodeAttributes());
        for (int row = 0; row < size; row++) {
          reading.nodeAttributes().add(name(list), reading.node(row + 1), values.get(row));
        }
      }
    }
    List<Variable> columns = fields(all, WrittenNetwork.LINK_STRUCT);
    int[] sources = ends(columns, "source", size);
    int[] targets = ends(columns, "target", size);
    for (Variable list : columns) {
      if (length(list) == sources.length
          && length(list) == targets.length
          && !List.of("source", "target").contains(name(list))) {
        List<String> values = values(list, reading.linkAttributes());
        for (int link = 0; link < sources.length; link++) {
          reading
              .linkAttributes()
              .add(
                  name(list),
                  reading.node(sources[link]),
                  reading.node(targets[link]),
                  true,
                  values.get(link));
        }
      }
    }
  }

  /** Returns the number of a list's values, or -1 if the variable is no list. */
  static long length(Variable variable) {
    return variable instanceof Variable.Matrix matrix
        ? Math.min(matrix.rows(), matrix.columns()) == 1 ? matrix.rows() * matrix.columns() : -1
        : variable instanceof Variable.Texts texts ? texts.count() : -1;
  }

  static List<String> values(Variable list) throws IOException {
    return list instanceof Variable.Texts texts
        ? texts.lines().read()
        : ((Variable.Matrix) list).cells();
  }

  private static List<String> values(Variable list, AttributeDraft draft) throws IOException {
    if (list instanceof Variable.Texts) {
      draft.declareText(name(list));
    }
    return values(list);
  }

  private static List<Variable> fields(List<Variable> all, String struct) {
    return all.stream().filter(each -> each.name().equals(struct + "." + name(each))).toList();
  }

  private static String name(Variable variable) {
    return variable.name().replaceFirst(".*[./]", "");
  }

  // Returns nothing unless all are rows of the matrix.
  private static int[] ends(List<Variable> columns, String end, int size) throws IOException {
    for (Variable list : columns) {
      if (name(list).equals(end) && length(list) > 0 && length(list) <= (long) size * size) {
        double[] rows = values(list).stream().mapToDouble(Decimal::parse).toArray();
        if (Arrays.stream(rows).allMatch(row -> row >= 1 && row <= size && row == Math.rint(row))) {
          return Arrays.stream(rows).mapToInt(row -> (int) row).toArray();
        }
      }
    }
    return new int[0];
  }
}
