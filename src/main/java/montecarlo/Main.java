package montecarlo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import montecarlo.base.Refusal;
import montecarlo.lab.account.Invitations;
import montecarlo.link.Links;
import montecarlo.store.Backups;
import montecarlo.store.Database;
import montecarlo.store.StoreFailure;
import montecarlo.web.CannotStart;
import montecarlo.web.Preload;
import montecarlo.web.Server;
import montecarlo.web.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** The command line: the server, and the commands that look after its store. */
@Command(
        name = "monte-carlo-lab",
        description = "Serves Monte Carlo Lab, or does one of the commands below.",
        footer = "%nEvery option has a variable too: MCLAB_PORT, MCLAB_BASE_URL and so on.",
        abbreviateSynopsis = true,
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        sortOptions = false,
        usageHelpWidth = 100)
public final class Main implements Runnable {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    @Mixin
    private Settings settings = new Settings();

    private final Clock clock = Clock.systemUTC();
    private final PrintWriter out;

    private Main(PrintWriter out) {
        this.out = out;
    }

    public static void main(String[] args) {
        int status = execute(System.getenv(), writer(System.out), writer(System.err), args);
        if (status != 0) {
            System.exit(status);
        }
    }

    static int execute(Map<String, String> environment, PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main(out);
        CommandLine line = new CommandLine(main)
                .setOut(out)
                .setErr(err)
                .setDefaultValueProvider(argument -> variable(argument, environment))
                .setExecutionStrategy(parsed -> {
                    try {
                        main.settings.check();
                    } catch (CannotStart unusable) {
                        err.println(unusable.getMessage());
                        return MISUSED;
                    }
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setParameterExceptionHandler((misuse, given) -> {
                    err.println(misuse.getMessage() + ". See --help.");
                    return MISUSED;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof CannotStart
                            || failure instanceof StoreFailure
                            || failure instanceof Refusal)) {
                        throw failure;
                    }
                    err.println(failure.getMessage());
                    return FAILED;
                });
        line.getCommandSpec().version("Monte Carlo Lab " + version());
        return line.execute(args);
    }

    @Override
    public void run() {
        CompletableFuture<Void> preload = Preload.begin();
        Database database = settings.openDatabase();
        preload.join();
        // The first query is slow, so it is made while the server starts.
        CompletableFuture<Boolean> unused = CompletableFuture.supplyAsync(database::answers);
        Server server;
        try {
            server = new Server(settings, database, clock);
        } catch (CannotStart failure) {
            database.close();
            throw failure;
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try (database) {
                server.close();
            }
        }));
        out.println("Monte Carlo Lab is ready on port " + server.port() + ": " + settings.address(server.port(), "/"));
        new Invitations(database, clock)
                .firstAccount()
                .ifPresent(path -> out.println("To teach a course, make the first instructor's account at "
                        + settings.address(server.port(), path)));
    }

    @Command(
            name = "backup",
            mixinStandardHelpOptions = true,
            description = "Copy the store to a new file. The server may be running.")
    void backup(@Parameters(paramLabel = "FILE") Path file) {
        try (Database database = settings.openExistingDatabase()) {
            Backups.save(database, file);
        }
        out.println("Backed up to " + file);
    }

    @Command(
            name = "restore",
            mixinStandardHelpOptions = true,
            description = "Fill an empty folder or database from a backup.")
    void restore(@Parameters(paramLabel = "FILE") Path file) {
        try (Database database = settings.openDatabase()) {
            Backups.restore(file, database);
        }
        out.println("Restored from " + file);
    }

    @Command(
            name = "reset-password",
            mixinStandardHelpOptions = true,
            description = "Print a link at which an instructor chooses a new password.")
    void resetPassword(@Parameters(paramLabel = "EMAIL") String email) {
        try (Database database = settings.openExistingDatabase()) {
            String path = new Invitations(database, clock)
                    .newPassword(email)
                    .orElseThrow(() -> Refusal.of("No instructor has the address " + email + "."));
            out.println("Send them this link, which works once: " + settings.address(path));
        }
    }

    @Command(name = "delete-link", mixinStandardHelpOptions = true, description = "Remove a saved link for good.")
    void deleteLink(@Parameters(paramLabel = "LINK", description = "Its address or id.") String link) {
        String id = link.substring(link.lastIndexOf('/') + 1);
        try (Database database = settings.openExistingDatabase()) {
            if (!new Links(database, settings.linkLimits(), clock).delete(id)) {
                throw Refusal.of("No saved link has the id " + id + ".");
            }
        }
        out.println("Deleted " + id);
    }

    /** A variable that is set but empty counts as not set. */
    private static @Nullable String variable(ArgSpec argument, Map<String, String> environment) {
        if (!(argument instanceof OptionSpec option) || option.usageHelp() || option.versionHelp()) {
            return null;
        }
        String value = environment.get(
                "MCLAB_" + option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT));
        return value == null || value.isBlank() ? null : value;
    }

    private static String version() {
        try (InputStream in = Main.class.getResourceAsStream("/version.txt")) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, Charset.defaultCharset());
    }
}
