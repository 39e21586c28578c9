package io.entrain.internal.compare;

import io.entrain.core.Link;
import io.entrain.core.Rule;
import io.entrain.core.internal.Text;
import io.entrain.io.internal.AtomicFile;
import io.entrain.io.internal.NetworkWriter;
import io.entrain.io.internal.table.CsvOutput;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a problem's network and tables, and in command.txt what to run in that folder. */
public final class ProblemFolder {
  private ProblemFolder() {}

  public static void write(RandomProblem problem, Path folder) {
    NetworkWriter.write(problem.network(), folder.resolve("network.graphml"));
    writePrices(problem.prices(), folder.resolve("costs.csv"));
    StringJoiner command = new StringJoiner(" ", "entrain compare network.graphml ", "\n");
    command.add(problem.options()).add("--cost table:file=costs.csv");
    problem.surcharges().options().forEach((name, value) -> command.add("--" + name + " " + value));
    problem.rules().forEach(rule -> command.add("--" + rule.name() + argument(rule, folder)));
    AtomicFile.write(folder.resolve("command.txt"), out -> out.write(command.toString()));
  }

  private static void writePrices(Map<Link, RandomProblem.Price> prices, Path file) {
    AtomicFile.write(
        file,
        out -> {
          CsvOutput csv = new CsvOutput(out);
          csv.row("source", "target", "add", "remove");
          for (Map.Entry<Link, RandomProblem.Price> price : prices.entrySet()) {
            csv.text(price.getKey().source())
                .text(price.getKey().target())
                .number(price.getValue().add())
                .number(price.getValue().remove())
                .endRow();
          }
        });
  }

  /** Returns what follows a rule's option: nothing, a number, or the file that gets its links. */
  private static String argument(Rule rule, Path folder) {
    if (rule.value() instanceof Collection<?> links) {
      String file = rule.name() + ".csv";
      writeLinks(links.stream().map(Link.class::cast).toList(), folder.resolve(file));
      return " " + file;
    }
    return rule.value() instanceof Number number ? " " + Text.exact(number.doubleValue()) : "";
  }

  private static void writeLinks(List<Link> links, Path file) {
    AtomicFile.write(
        file,
        out -> {
          CsvOutput csv = new CsvOutput(out);
          csv.row("source", "target");
          for (Link link : links) {
            csv.row(link.source(), link.target());
          }
        });
  }
}
