package kcor.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import kcor.archive.ArchiveException;
import kcor.model.InputException;
import kcor.model.Resources;
import kcor.report.warmup.WarmUp;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code kcor} command. */
@Command(
    name = "kcor",
    description = "Compares mortality between cohorts by a prespecified, verifiable protocol.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Done (a withheld result is done)",
      "1:Our fault, or the machine's",
      "2:The input is at fault",
      "3:A verification or validation failed"
    })
public final class Main {
  private static final int OUR_FAULT = 1;
  private static final int INPUT_FAULT = 2;
  private static final List<Class<?>> COMMANDS =
      List.of(
          ServeCommand.class,
          RunCommand.class,
          CountsCommand.class,
          VerifyCommand.class,
          RegisterCommand.class,
          WithdrawCommand.class,
          ListCommand.class,
          ShowCommand.class,
          BackupCommand.class,
          RestoreCommand.class,
          SimulateCommand.class,
          ValidateCommand.class);

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    if (args.length > 0 && args[0].equals("run")) {
      WarmUp.start();
    }
    PrintWriter out =
        new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    System.exit(execute(out, err, args));
  }

  /** Runs a command and gives its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commandLine =
        commandLine(args)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((fault, unused) -> explainUsage(fault, err))
            .setExecutionExceptionHandler((fault, command, parsed) -> explain(fault, err));
    try {
      return commandLine.execute(args);
    } catch (OutOfMemoryError e) {
      err.println("Out of memory. Give Java more, for example with JAVA_OPTS=-Xmx4g.");
      return OUR_FAULT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Picocli is slow to read a command's options, so a command that is named is read alone. */
  private static CommandLine commandLine(String[] args) {
    String first = args.length == 0 ? "" : args[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> command.getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine commandLine = new CommandLine(new Main());
    for (Class<?> command : named.isEmpty() ? COMMANDS : named) {
      // Only this constructor applies a command's model transformer.
      commandLine.addSubcommand(new CommandLine(command));
    }
    return commandLine;
  }

  private static int explainUsage(ParameterException fault, PrintWriter err) {
    CommandLine command = fault.getCommandLine();
    err.println(fault.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(fault, err) && command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return INPUT_FAULT;
  }

  private static int explain(Exception fault, PrintWriter err) {
    if (fault instanceof InputException) {
      err.println(fault.getMessage());
      return INPUT_FAULT;
    }
    if (fault instanceof ArchiveException) {
      err.println(fault.getMessage());
    } else if (fault instanceof IOException || fault instanceof UncheckedIOException) {
      Throwable cause = fault instanceof UncheckedIOException ? fault.getCause() : fault;
      err.println(
          "A file could not be read or written (" + cause + "). Check permissions and free space.");
    } else {
      err.println(
          "This is a fault in KCOR Workbench, not in your input. Please report it with these lines:");
      fault.printStackTrace(err);
    }
    return OUR_FAULT;
  }

  /** Answers {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"KCOR Workbench " + Resources.version()};
    }
  }
}
