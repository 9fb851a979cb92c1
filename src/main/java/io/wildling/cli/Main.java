package io.wildling.cli;

import io.wildling.internal.support.Problems;
import io.wildling.internal.support.Resources;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code wildling} command. */
@Command(
    name = "wildling",
    description = "Says which language a text is in.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done", "1:bad data or a failed read or write", "2:a wrong call"})
public final class Main {
  private static final int BAD_DATA = 1;
  private static final int WRONG_CALL = 2;

  private static final String EXAMPLES =
      """
        wildling detect "Wo ist der Bahnhof?"
        wildling label posts.csv --out labelled.csv
        wildling split shards/ --out by-language

      Each command has its own --help.\
      """;

  private Main() {}

  public static void main(String[] args) {
    // Not System.out, which would hide a closed pipe or a full disk.
    System.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
  }

  /** Runs a command and returns its exit status. */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    Terminal terminal = new Terminal(in, out, err);
    try {
      String[] decoded = Arguments.decode(args);
      int status = commandLine(terminal, decoded).execute(decoded);
      terminal.flush();
      return status;
    } catch (IOException | IllegalArgumentException e) {
      return fail(e, terminal);
    } catch (OutOfMemoryError e) {
      boolean training = args.length > 0 && args[0].equals("train");
      terminal.error(
          "out of memory; "
              + (training ? "train with --counter bonsai and --threads 1, or " : "")
              + "give Java a larger heap, as in JAVA_OPTS=-Xmx4g or java -Xmx4g");
      return BAD_DATA;
    }
  }

  private static CommandLine commandLine(Terminal terminal, String[] args) {
    CommandLine wildling = new CommandLine(new Main());
    wildling.addSubcommand(new DetectCommand(terminal));
    // Reading a command's annotations takes time that a single detection would notice.
    if (args.length == 0 || !args[0].equals("detect")) {
      List.of(
              new LabelCommand(terminal),
              new FilterCommand(terminal),
              new SplitCommand(terminal),
              new AuditCommand(terminal),
              new LanguagesCommand(terminal),
              new TrainCommand(terminal),
              new CompileCommand(terminal),
              new EvalCommand(terminal),
              new ServeCommand(terminal),
              new CommandLine.HelpCommand())
          .forEach(wildling::addSubcommand);
    }
    // Set last, or the commands without examples of their own would inherit these.
    wildling
        .getCommandSpec()
        .usageMessage()
        .footerHeading("%nExamples:%n")
        .footer(EXAMPLES.split("\n", -1));
    return wildling
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(terminal.helpWriter())
        .setErr(terminal.err())
        .setParameterExceptionHandler((e, unused) -> wrongCall(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(e, terminal));
  }

  private static int wrongCall(ParameterException e, Terminal terminal) {
    terminal.error(String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, terminal.err());
    terminal.note("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return WRONG_CALL;
  }

  private static int fail(Exception e, Terminal terminal) {
    String problem = Problems.describe(e);
    // A reader that has seen enough, such as head, is no fault.
    if (problem.endsWith("Broken pipe")) {
      return 0;
    }
    boolean expected =
        e instanceof IOException
            || e instanceof UncheckedIOException
            || e instanceof IllegalArgumentException;
    terminal.error(expected ? problem : "internal error: " + e);
    return e instanceof IllegalArgumentException ? WRONG_CALL : BAD_DATA;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"wildling " + Resources.text("/io/wildling/cli/version.txt").strip()};
    }
  }
}
