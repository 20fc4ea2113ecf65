package org.hyperwidth.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hyperwidth.SolverException;
import org.hyperwidth.UndecidedException;
import org.hyperwidth.api.InputException;
import org.hyperwidth.cli.command.BatchCommand;
import org.hyperwidth.cli.command.BenchmarkCommand;
import org.hyperwidth.cli.command.ConvertCommand;
import org.hyperwidth.cli.command.CrosscheckCommand;
import org.hyperwidth.cli.command.DrawCommand;
import org.hyperwidth.cli.command.ForestsCommand;
import org.hyperwidth.cli.command.InfoCommand;
import org.hyperwidth.cli.command.PlanCommand;
import org.hyperwidth.cli.command.PluginsCommand;
import org.hyperwidth.cli.command.SolveCommand;
import org.hyperwidth.cli.command.VerifyCommand;
import org.hyperwidth.cli.option.Converters;
import org.hyperwidth.cli.process.BrokenOutput;
import org.hyperwidth.cli.process.Console;
import org.hyperwidth.cli.process.Exit;
import org.hyperwidth.cli.process.Signals;
import org.hyperwidth.internal.io.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The entry point: it picks the command, and turns each failure into a message and an exit code.
 */
@Command(
    name = "hyperwidth",
    description = "Exact hypergraph widths, with verified witnesses.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    footer = {
      "%nExamples:",
      "  hyperwidth solve query.hg -w fhw",
      "  hyperwidth solve --help",
      "%nExit codes: 0 yes, 1 no, 2 bad input, 3 undecided, 4 failure."
    })
public final class Main {
  static final List<String> COMMANDS =
      List.of(
          "solve",
          "verify",
          "plan",
          "crosscheck",
          "forests",
          "batch",
          "benchmark",
          "info",
          "convert",
          "draw",
          "plugins");

  private Main() {}

  public static void main(String[] arguments) {
    // Results go through Console, so that a plugin that prints cannot spoil them.
    System.setOut(System.err);
    Signals.install();
    Signals.exit(run(arguments));
  }

  private static Callable<Integer> command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "verify" -> new VerifyCommand();
      case "plan" -> new PlanCommand();
      case "crosscheck" -> new CrosscheckCommand();
      case "batch" -> new BatchCommand();
      case "benchmark" -> new BenchmarkCommand();
      case "draw" -> new DrawCommand();
      case "info" -> new InfoCommand();
      case "convert" -> new ConvertCommand();
      case "forests" -> new ForestsCommand();
      default -> new PluginsCommand();
    };
  }

  /** Reflection over a command costs start-up time, so only the wanted ones are built. */
  static CommandLine commandLine(List<String> names) {
    CommandLine line = new CommandLine(new Main());
    names.forEach(name -> line.addSubcommand(command(name)));
    line.getCommandSpec()
        .version("hyperwidth " + Main.class.getPackage().getImplementationVersion());
    Converters.register(line);
    return line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true).setUsageHelpWidth(100);
  }

  static int run(String... arguments) {
    try {
      return dispatch(arguments);
    } catch (CommandLine.ParameterException e) {
      Console.tell("error: " + explain(e));
      Console.tell("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return Exit.BAD_INPUT;
    } catch (InputException e) {
      Console.tell("error: " + e.getMessage());
      return Exit.BAD_INPUT;
    } catch (BrokenOutput e) {
      Console.tell("error: cannot write the result: " + e.getMessage());
      return Exit.FAILED;
    } catch (UndecidedException e) {
      Console.tell("undecided: " + e.getMessage());
      return Exit.UNDECIDED;
    } catch (OutOfMemoryError e) {
      Console.tell("error: the heap is full; give it more with HYPERWIDTH_OPTS=-Xmx8g");
      return Exit.UNDECIDED;
    } catch (Exception | LinkageError | StackOverflowError e) {
      Console.tell("error: " + (e instanceof SolverException ? e.getMessage() : e));
      if (System.getenv("HYPERWIDTH_TRACE") != null) {
        e.printStackTrace(Console.ERR);
      }
      return Exit.FAILED;
    }
  }

  private static int dispatch(String[] arguments) throws Exception {
    String first = arguments.length == 0 ? "--help" : arguments[0];
    if (first.equals("help")) {
      return dispatch(
          Stream.concat(Arrays.stream(arguments).skip(1), Stream.of("--help"))
              .toArray(String[]::new));
    }
    if (!COMMANDS.contains(first) && !first.startsWith("-")) {
      throw new InputException(
          "unknown command '" + first + "'; " + Spelling.hint(first, COMMANDS));
    }
    CommandLine line = commandLine(COMMANDS.contains(first) ? List.of(first) : COMMANDS);
    CommandLine.ParseResult parsed = line.parseArgs(arguments);
    CommandLine.ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      Console.print(out -> out.write(line.getCommandSpec().version()[0] + "\n"));
      return Exit.YES;
    }
    String usage =
        parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested() || !parsed.hasSubcommand()
            ? chosen.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF)
            : null;
    if (arguments.length == 0) {
      Console.ERR.println(usage);
      return Exit.BAD_INPUT;
    }
    if (usage != null) {
      Console.print(out -> out.write(usage));
      return Exit.YES;
    }
    return (Integer) ((Callable<?>) chosen.commandSpec().userObject()).call();
  }

  private static String explain(CommandLine.ParameterException failure) {
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.isUnknownOption()) {
      String typed = unmatched.getUnmatched().get(0);
      Set<String> options =
          new TreeSet<>(failure.getCommandLine().getCommandSpec().optionsMap().keySet());
      return "unknown option '" + typed + "'; " + Spelling.hint(typed, options);
    }
    return String.valueOf(failure.getMessage());
  }
}
