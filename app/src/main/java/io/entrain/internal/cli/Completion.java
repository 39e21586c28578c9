package io.entrain.internal.cli;

import io.entrain.Entrain;
import io.entrain.io.internal.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes the completion script for Bash and Zsh. The build runs it for the release archive. The
 * script that picocli generates goes by Java types, so it offers an enum's words in capitals, no
 * file for a text such as NETWORK, and never both names and files, as --model takes.
 */
public final class Completion {
  private final Map<String, Collection<String>> namesByOption;

  private Completion(Entrain entrain) {
    namesByOption =
        Map.of(
            "--model", entrain.modelNames(),
            "--solver", entrain.solvers().keySet(),
            "--solvers", entrain.solvers().keySet(),
            "--cost", entrain.costModels().keySet(),
            "--format", entrain.formats().keySet(),
            "--delimiter", List.of("comma", "semicolon", "tab", "space"));
  }

  public static void main(String[] arguments) {
    AtomicFile.write(
        Path.of(arguments[0]),
        out -> out.write(new Completion(Entrain.create()).script(Cli.parser().getCommandSpec())));
  }

  private String script(CommandSpec entrain) throws IOException {
    List<String> values = new ArrayList<>();
    List<String> words =
        new ArrayList<>(
            List.of(
                branch(8, "' -'*", options(entrain), ""),
                branch(8, "' '*", entrain.subcommands().keySet(), "")));
    entrain
        .subcommands()
        .forEach(
            (name, parser) -> {
              CommandSpec command = parser.getCommandSpec();
              command.options().stream()
                  .filter(option -> option.arity().min() > 0)
                  .forEach(
                      option ->
                          values.add(
                              branch(
                                  4,
                                  "'" + name + " " + option.longestName() + "'",
                                  choices(option),
                                  paths(option))));
              words.add(branch(8, "'" + name + " -'*", options(command), ""));
              command.positionalParameters().stream()
                  .findFirst()
                  .ifPresent(
                      first -> words.add(branch(8, "'" + name + " '*", List.of(), paths(first))));
            });
    try (InputStream template =
        Objects.requireNonNull(Completion.class.getResourceAsStream("completion.bash"))) {
      return new String(template.readAllBytes(), StandardCharsets.UTF_8)
          .replace("@VALUES@", String.join("\n", values))
          .replace("@WORDS@", String.join("\n", words));
    }
  }

  private static String branch(
      int indent, String pattern, Collection<String> offered, String paths) {
    return "%s%s) offered='%s' paths='%s' ;;"
        .formatted(" ".repeat(indent), pattern, String.join(" ", offered), paths);
  }

  private static List<String> options(CommandSpec command) {
    return command.options().stream()
        .filter(option -> !option.hidden())
        .map(OptionSpec::longestName)
        .toList();
  }

  // In a label such as id|label|ATTRIBUTE, what is in lower case is to be typed as it stands.
  private Collection<String> choices(OptionSpec option) {
    return namesByOption.getOrDefault(
        option.longestName(),
        Stream.of(option.paramLabel().split("\\|"))
            .filter(word -> word.matches("[a-z][a-z\\d-]*"))
            .toList());
  }

  private static String paths(ArgSpec value) {
    return value.paramLabel().equals("DIR")
        ? "folders"
        : value.paramLabel().matches(".*(FILE|NETWORK|PLAN|JAR)") ? "files" : "";
  }
}
