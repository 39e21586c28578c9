package io.entrain.internal.cli;

import io.entrain.Entrain;
import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.internal.Nearest;
import io.entrain.internal.cli.compare.CompareCommand;
import io.entrain.internal.cli.frame.Arguments;
import io.entrain.internal.cli.frame.BaseCommand;
import io.entrain.internal.cli.frame.Console;
import io.entrain.internal.cli.frame.ExitStatus;
import io.entrain.internal.cli.frame.OptionSections;
import io.entrain.internal.cli.frame.Output;
import io.entrain.internal.cli.model.ThresholdCommand;
import io.entrain.internal.cli.network.InfoCommand;
import io.entrain.internal.cli.plan.DesignCommand;
import io.entrain.internal.cli.plan.VerifyCommand;
import io.entrain.internal.cli.run.RunCommand;
import io.entrain.internal.cli.run.TuneCommand;
import io.entrain.internal.cli.simulation.MsfCommand;
import io.entrain.internal.cli.simulation.SimulateCommand;
import io.entrain.internal.cli.sweep.SweepCommand;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.lmi.LyapunovForm;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, runs one command, and turns every failure into a line and a status. */
@Command(
    name = "entrain",
    mixinStandardHelpOptions = true,
    versionProvider = Cli.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Finds the cheapest links to add and remove so that chosen nodes of a directed network synchronize, proves the plan optimal and stable, and simulates it.%n",
    footer = {
      "",
      "Example:",
      "  entrain run examples/paper20/links.csv --nodes 1,4,16 --sigma 2",
      "",
      "'entrain COMMAND --help' lists a command's options.",
      "Exit status: 0 success, 1 a negative answer, 2 bad input, 70 a bug in Entrain."
    })
public final class Cli {

  private static final List<Class<? extends BaseCommand>> COMMANDS =
      List.of(
          RunCommand.class,
          TuneCommand.class,
          DesignCommand.class,
          VerifyCommand.class,
          CompareCommand.class,
          ThresholdCommand.class,
          SimulateCommand.class,
          MsfCommand.class,
          SweepCommand.class,
          InfoCommand.class,
          ListCommand.class);

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"entrain " + Entrain.version()};
    }
  }

  private Cli() {}

  /** Returns the exit status. */
  public static int run(Console console, String... arguments) {
    // Describing a command's options to picocli is slow, so only the named command gets them.
    Optional<Class<? extends BaseCommand>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
            .findFirst();
    int status;
    try {
      status = execute(console, named, arguments);
    } catch (Throwable e) {
      Failure failure = Failure.of(e);
      console.say("error: " + failure.message());
      if (failure.status() == ExitStatus.BUG) {
        e.printStackTrace(console.err);
      }
      if (List.of(arguments).contains("--json")) {
        BaseCommand.print(console, new JsonObject().put("error", failure.message()));
      }
      status = failure.status();
    }
    return console.deliver() ? status : Math.max(status, ExitStatus.BAD_INPUT);
  }

  /** Returns the parser of every command, from which shell completion is made. */
  public static CommandLine parser() {
    return parser(COMMANDS.stream().map(CommandLine::new).toList());
  }

  private static int execute(
      Console console, Optional<Class<? extends BaseCommand>> named, String[] arguments) {
    Function<List<Path>, Entrain> facade =
        named.isPresent() ? HeadStart.begin(List.of(arguments)) : Entrain::create;
    CommandLine parser =
        parser(
                named.isPresent()
                    ? List.of(new CommandLine(named.get()))
                    : COMMANDS.stream().map(Cli::outline).toList())
            .setOut(console.out)
            .setErr(console.err);
    CommandLine.ParseResult parsed;
    try {
      parsed = parser.parseArgs(arguments);
    } catch (ParameterException e) {
      throw new InputException(usageError(e), e);
    }
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitStatus.SUCCESS;
    }
    if (named.isEmpty()) {
      parser.usage(console.err);
      return ExitStatus.BAD_INPUT;
    }
    return ((BaseCommand) parsed.subcommand().commandSpec().userObject())
        .start(console, parsed.subcommand(), facade);
  }

  private static CommandLine outline(Class<? extends BaseCommand> type) {
    Command command = type.getAnnotation(Command.class);
    CommandSpec outline = CommandSpec.create().name(command.name());
    outline.usageMessage().description(command.description());
    return new CommandLine(outline);
  }

  private static CommandLine parser(List<CommandLine> commands) {
    CommandLine parser = new CommandLine(new Cli());
    for (CommandLine command : commands) {
      command
          .getHelpSectionMap()
          .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new OptionSections());
      parser.addSubcommand(command);
    }
    return parser
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28)
        .registerConverter(Double.class, Arguments::number)
        .registerConverter(Integer.class, Arguments::integer)
        .registerConverter(Output.class, text -> new Output(Path.of(text)))
        .registerConverter(Direction.class, text -> Arguments.word(Direction.class, text))
        .registerConverter(InternalLinks.class, text -> Arguments.word(InternalLinks.class, text))
        .registerConverter(LyapunovForm.class, text -> Arguments.word(LyapunovForm.class, text));
  }

  private static String usageError(ParameterException error) {
    String message = String.valueOf(error.getMessage());
    if (error instanceof UnmatchedArgumentException unmatched) {
      String first = unmatched.getUnmatched().get(0);
      CommandSpec command = error.getCommandLine().getCommandSpec();
      Set<String> known =
          unmatched.isUnknownOption()
              ? command.optionsMap().keySet()
              : command.subcommands().keySet();
      message =
          known.isEmpty()
              ? "unexpected argument '" + first + "' (a list takes commas and no spaces)"
              : "there is no %s '%s'; the nearest is %s"
                  .formatted(
                      unmatched.isUnknownOption() ? "option" : "command",
                      first,
                      Nearest.names(first, known).get(0));
    }
    return Character.toLowerCase(message.charAt(0))
        + message.substring(1)
        + "; see '"
        + error.getCommandLine().getCommandSpec().qualifiedName()
        + " --help'";
  }
}
