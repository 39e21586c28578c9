package io.entrain.internal.cli.frame;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.entrain.Entrain;
import io.entrain.core.InputException;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.report.Reports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has: help, JSON, plug-ins, and the check that no input is overwritten. */
@Command(
    abbreviateSynopsis = true,
    sortOptions = false,
    parameterListHeading = "%n",
    footerHeading = "%nExample:%n")
@Heading("Every command")
public abstract class BaseCommand {
  @Option(names = "--json", description = "Print one JSON object.")
  public boolean json;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Add the solvers and models in a jar.")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private @Nullable Console console;
  private Function<List<Path>, Entrain> facade = Entrain::create;
  private @Nullable Entrain entrain;
  private CommandLine.@Nullable ParseResult parsed;

  /** Does the work and returns the exit status. */
  protected abstract int execute();

  /** Returns every file that the command will write. */
  protected List<Path> outputs() {
    return List.of();
  }

  public final int start(
      Console streams, CommandLine.ParseResult result, Function<List<Path>, Entrain> maker) {
    facade = maker;
    console = streams;
    parsed = result;
    Overwrites.refuse(result, outputs());
    return execute();
  }

  /** Returns the files that the command was given to read. */
  protected final List<Path> inputs() {
    return Overwrites.inputs(requireNonNull(parsed));
  }

  public final boolean given(String option) {
    return requireNonNull(parsed).hasMatchedOption(option);
  }

  public final boolean takes(String option) {
    return requireNonNull(parsed).commandSpec().findOption(option) != null;
  }

  /** Refuses options that would otherwise be ignored without a word. */
  public final void refuseOthersThan(String reason, String... allowed) {
    for (CommandLine.Model.OptionSpec option : requireNonNull(parsed).matchedOptions()) {
      if (!List.of(allowed).contains(option.longestName())) {
        throw new InputException(reason + ", so " + option.longestName() + " does not apply");
      }
    }
  }

  public final Console console() {
    return requireNonNull(console);
  }

  public final Entrain entrain() {
    if (entrain == null) {
      entrain = facade.apply(plugins).withListener(console());
    }
    return entrain;
  }

  /**
   * Returns the writer of pages, which show the command as it could be typed again in a POSIX
   * shell.
   */
  public final Reports reports() {
    return Reports.madeBy(
        "entrain "
            + requireNonNull(parsed).originalArgs().stream()
                .map(BaseCommand::quoted)
                .collect(joining(" ")));
  }

  /** Prints the result in the form that was asked for, and returns the status for the answer. */
  public final int finish(boolean positive, Supplier<JsonObject> asJson, Consumer<Summary> asText) {
    console().endProgress();
    if (json) {
      print(console(), asJson.get());
    } else {
      Summary summary = new Summary();
      asText.accept(summary);
      summary.print(console().out);
    }
    return positive ? ExitStatus.SUCCESS : ExitStatus.NEGATIVE;
  }

  public static void print(Console console, JsonObject json) {
    try {
      json.write(console.out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Path> paths(@Nullable Output... outputs) {
    return Stream.of(outputs).flatMap(Stream::ofNullable).map(Output::path).toList();
  }

  private static String quoted(String word) {
    return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
