package io.entrain.release;

import com.fasterxml.jackson.databind.JsonNode;
import io.entrain.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What scripts can see of the command, as lines of which a later release must keep every one. */
final class Surface {
  private Surface() {}

  /** Returns each command's options and positional arguments, with how many values they take. */
  static SortedSet<String> options() {
    SortedSet<String> lines = new TreeSet<>();
    Cli.parser()
        .getSubcommands()
        .forEach(
            (command, parser) -> {
              for (ArgSpec argument : parser.getCommandSpec().args()) {
                List<String> names =
                    argument instanceof OptionSpec option
                        ? List.of(option.names())
                        : List.of(argument.paramLabel());
                for (String name : names) {
                  lines.add(command + " " + name + " takes " + argument.arity().max());
                  if (!argument.required()) {
                    lines.add(command + " " + name + " is optional");
                  }
                  if (argument.isMultiValue()) {
                    lines.add(command + " " + name + " repeats");
                  }
                }
              }
            });
    return lines;
  }

  /** Returns the exit status, the path of every key, and the type of every value but null. */
  static SortedSet<String> answer(int status, JsonNode json) {
    SortedSet<String> lines = new TreeSet<>(List.of("exit " + status));
    addKeys("", json, lines);
    return lines;
  }

  /**
   * Returns a script's arguments, with its inputs under one folder and OUT as another. A bare file
   * name is in format-1.
   */
  static List<String> arguments(String script, Path inputs, Path out) {
    return Stream.of((script + " --json").split(" ", -1))
        .map(
            word ->
                word.equals("OUT")
                    ? out.toString()
                    : word.matches(".*\\.(csv|json|toml)")
                        ? inputs.resolve(word.contains("/") ? word : "format-1/" + word).toString()
                        : word)
        .toList();
  }

  /** Reads scripts, each a line that starts with "$ ", followed by the lines of its answer. */
  static Map<String, List<String>> scripts(Path file) throws IOException {
    Map<String, List<String>> scripts = new LinkedHashMap<>();
    List<String> answer = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith("$ ")) {
        answer = new ArrayList<>();
        scripts.put(line.substring(2), answer);
      } else {
        answer.add(line);
      }
    }
    return scripts;
  }

  private static void addKeys(String path, JsonNode value, Set<String> lines) {
    if (value.isObject()) {
      value
          .properties()
          .forEach(
              member -> {
                lines.add(path + "/" + member.getKey());
                addKeys(path + "/" + member.getKey(), member.getValue(), lines);
              });
    } else if (value.isArray()) {
      value.forEach(item -> addKeys(path + "[]", item, lines));
    } else if (!value.isNull()) {
      lines.add(path + " " + value.getNodeType().name().toLowerCase(Locale.ROOT));
    }
  }
}
