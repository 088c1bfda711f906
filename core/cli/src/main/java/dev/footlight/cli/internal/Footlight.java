package dev.footlight.cli.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.footlight.cli.internal.demo.Demo;
import dev.footlight.dataset.FileDataset;
import dev.footlight.model.DatasetException;
import dev.footlight.model.Link;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.PlainText;
import dev.footlight.server.Server;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/** The root command: the window, on a dataset, the demo or a link. */
@Command(
    name = "footlight",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "A live room for people who work with image landmarks.",
    subcommands = {
      ServeCommand.class,
      ChatCommand.class,
      PresentCommand.class,
      InspectCommand.class,
      CheckCommand.class,
      SaveCommand.class,
      ExportCommand.class,
      MembersCommand.class,
      InviteCommand.class,
      BackupCommand.class,
      MigrateCommand.class,
      CompletionCommand.class
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  footlight                       host the demo in a window",
      "  footlight faces/                host your dataset",
      "  footlight 'LINK'                join someone's room",
      "  footlight inspect faces/        see what is wrong with a dataset",
      "  footlight check faces/          find the labels that are probably wrong",
      "  footlight save faces/ 'LINK'    write the room's fixes into its files",
      "  ./model | footlight present 'LINK' -",
      "%nExit codes: 0 done; 1 done, but problems were found; 2 could not do it."
    })
public final class Footlight implements Callable<Integer> {
  static final int DONE = 0;
  static final int PROBLEMS = 1;
  static final int FAILED = 2;

  final Terminal terminal;
  private final Windows windows;

  @Parameters(
      arity = "0..1",
      paramLabel = "DATASET|LINK",
      description = "A dataset's file or folder, or a link. Default: the demo.")
  private @Nullable String target;

  @Mixin private JoinOptions joining = new JoinOptions();
  @Mixin private DataOption data = new DataOption();
  @Mixin private DatasetOptions datasets = new DatasetOptions();
  @Mixin private SpeedOption speed = new SpeedOption();
  @Mixin private HostOptions hosting = new HostOptions();

  @Option(
      names = "--verbose",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows stack traces.")
  private boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Shows the version.")
  boolean version;

  private Footlight(Terminal terminal, Windows windows) {
    this.terminal = terminal;
    this.windows = windows;
  }

  /** Returns the exit code. */
  public static int run(Terminal terminal, Windows windows, String... arguments) {
    Footlight root = new Footlight(terminal, windows);
    CommandLine line =
        new CommandLine(root)
            // A private room starts with @, and is no file of arguments.
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExecutionStrategy(Footlight::execute)
            .setParameterExceptionHandler((error, given) -> root.misused(error))
            .setExecutionExceptionHandler((error, command, parsed) -> root.failed(error));
    line.getCommandSpec().version("footlight " + release());
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      terminal.warn("Java ran out of memory; give it more, as with JAVA_OPTS=-Xmx4g.");
      return FAILED;
    }
  }

  private static String release() {
    return requireNonNullElse(
        Footlight.class.getPackage().getImplementationVersion(), "(development build)");
  }

  private static int execute(ParseResult parsed) {
    for (OptionSpec option : parsed.matchedOptions()) {
      if (parsed.hasSubcommand() && option.scopeType() == CommandLine.ScopeType.LOCAL) {
        throw misplaced(option, parsed);
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static ParameterException misplaced(OptionSpec option, ParseResult parsed) {
    String command = parsed.subcommand().commandSpec().name();
    return new ParameterException(
        parsed.commandSpec().commandLine(),
        "Put " + option.longestName() + " after '" + command + "'");
  }

  @Override
  public Integer call() throws Exception {
    boolean display = windows.hasDisplay();
    boolean joins = target != null && Link.looksLikeOne(target);
    if (!display && joins) {
      throw new IOException(
          "There is no display for the window; open the link in a browser, or use 'footlight chat"
              + " LINK'.");
    }
    if (!display) {
      terminal.warn(
          "There is no display, so this serves with no window; open the link in a browser.");
      return ServeCommand.serve(Optional.of(dataset()), speed.fps(), hosting, data, terminal);
    }
    windows.prepare();
    if (joins) {
      Link link = Link.parse(requireNonNull(target));
      return open(link, link.server(), Optional.empty(), Optional.empty());
    }
    Optional<Server.Running> running = Server.find(data.folder());
    if (running.isPresent()) {
      terminal.warn("A room is already running on this data folder; joining it.");
      return open(
          running.get().hostLink(),
          running.get().address(),
          Optional.empty(),
          target == null ? Optional.empty() : Optional.of(dataset()));
    }
    FileDataset dataset = dataset();
    try (Server server = hosting.start(data.folder(), terminal)) {
      terminal.out().println(joining.inRoom(server.inviteLink()).text());
      return open(
          server.running().hostLink(),
          server.running().address(),
          Optional.of(server),
          Optional.of(dataset));
    }
  }

  private FileDataset dataset() throws IOException, DatasetException {
    return datasets.openToShow(target == null ? Demo.in(data.folder()) : Path.of(target), terminal);
  }

  private int open(Link link, URI address, Optional<Server> server, Optional<FileDataset> dataset)
      throws Exception {
    windows.open(
        new Launch(
            joining.inRoom(link),
            address,
            joining,
            data.folder(),
            server,
            dataset,
            datasets.reader(),
            speed.fps()));
    return DONE;
  }

  private int misused(ParameterException error) {
    String command = error.getCommandLine().getCommandSpec().qualifiedName();
    terminal.warn(Failures.describe(error) + "; see '" + command + " --help'.");
    return FAILED;
  }

  private int failed(Throwable error) {
    boolean taken = RoomException.is(Failures.unwrap(error), RoomException.Reason.NAME_TAKEN);
    terminal.warn(Failures.describe(error) + (taken ? " Give your name with --name." : ""));
    if (error instanceof DatasetException several) {
      several
          .choices()
          .forEach(choice -> terminal.err().println("  " + PlainText.line(choice.toString())));
    }
    if (verbose) {
      error.printStackTrace(terminal.err());
    }
    return FAILED;
  }
}
