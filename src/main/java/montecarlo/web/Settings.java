package montecarlo.web;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import montecarlo.base.Budget;
import montecarlo.link.Links;
import montecarlo.sampling.Lanes;
import montecarlo.store.Database;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** What whoever runs the server may choose. */
public final class Settings {
    private static final Pattern PREFIX = Pattern.compile("(/[\\w~-][\\w.~-]*)*");
    private static final Pattern BASE_URL = Pattern.compile("(https?://[\\w.:\\[\\]-]+)(/[^?#]*)?");
    private static final long MEGABYTE = 1_000_000;

    @Option(
            names = "--port",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            description = "Port to listen on; 0 takes a free one.")
    int port = 7070;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            scope = ScopeType.INHERIT,
            description = "Address to listen on; 0.0.0.0 lets other machines in.")
    String host = "127.0.0.1";

    @Option(
            names = "--data",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Folder for saved links and courses.")
    private Path data = Path.of("data");

    @Option(
            names = "--database",
            paramLabel = "URL",
            scope = ScopeType.INHERIT,
            showDefaultValue = Visibility.NEVER,
            description = "PostgreSQL in place of the folder, as jdbc:postgresql://HOST/NAME?user=U&password=P.")
    private @Nullable String database;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            scope = ScopeType.INHERIT,
            showDefaultValue = Visibility.NEVER,
            description = "Public address, for shared links and QR codes. Without it, each request's own is used.")
    private @Nullable String baseUrl;

    @Option(
            names = "--prefix",
            paramLabel = "PATH",
            scope = ScopeType.INHERIT,
            showDefaultValue = Visibility.NEVER,
            description = "Path that the site lives under, such as /lab. Without it, the path of --base-url.")
    private @Nullable String prefix;

    @Option(
            names = "--trust-proxy",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "BOOL",
            description = "Believe X-Forwarded-For, -Host and -Proto.")
    boolean trustProxy;

    @Option(
            names = "--request-log",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "BOOL",
            description = "Log each request's route, status and time.")
    boolean requestLog = true;

    @Option(
            names = "--metrics",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "BOOL",
            description = "Serve Prometheus metrics at /metrics.")
    boolean metrics;

    @Option(names = "--threads", paramLabel = "N", description = "Cores to use for runs.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--max-work", paramLabel = "N", description = "Work in one run, in operations on one draw.")
    double maxWork = Budget.DEFAULT_WORK;

    @Option(names = "--max-seconds", paramLabel = "N", description = "Time for one run.")
    int maxSeconds = (int) Budget.DEFAULT_TIME.toSeconds();

    @Option(names = "--max-runs", paramLabel = "N", description = "Runs going or waiting.")
    int maxRuns = 400;

    @Option(names = "--max-long-runs", paramLabel = "N", description = "Runs of over 0.1 s going at once.")
    private int maxLongRuns = 6;

    @Option(names = "--max-wait-seconds", paramLabel = "N", description = "Wait for a turn, before the answer is 503.")
    private int maxWaitSeconds = 10;

    @Option(names = "--max-link-mb", paramLabel = "MB", description = "One saved link, compressed.")
    private double maxLinkMb = 8;

    @Option(names = "--max-store-mb", paramLabel = "MB", description = "All saved links, compressed.")
    private double maxStoreMb = 2_000;

    @Option(names = "--links-per-minute", paramLabel = "N", description = "New links from one network address.")
    private int linksPerMinute = 600;

    @Option(
            names = "--stop-seconds",
            paramLabel = "N",
            description = "Time that runs get to finish when the server stops.")
    int stopSeconds = 10;

    @Option(
            names = "--warm-up-seconds",
            paramLabel = "N",
            description = "Idle time that a new server spends on its own pages, to be quick later.")
    int warmUpSeconds = 120;

    /** Refuses values that cannot work, before anything is opened or made. */
    public void check() {
        require(port >= 0 && port <= 65_535, "--port must be from 0 to 65535.");
        require(
                baseUrl == null || BASE_URL.matcher(baseUrl).matches(),
                "--base-url must look like https://stats.example.edu/lab.");
        require(
                PREFIX.matcher(prefix()).matches(),
                "The site's path must look like /lab, with only letters, digits and - _ . ~ in it.");
        require(
                basePath().isEmpty() || basePath().equals(prefix()),
                "--prefix and the path of --base-url differ. Give only --base-url.");
        require(
                database == null || database.startsWith("jdbc:postgresql:"),
                "--database must look like jdbc:postgresql://HOST/NAME?user=U&password=P.");
        require(threads >= 1 && threads <= 1_024, "--threads must be from 1 to 1024.");
        require(maxRuns >= 1 && maxRuns <= 10_000, "--max-runs must be from 1 to 10000.");
        Map.of(
                        "--max-work",
                        maxWork,
                        "--max-seconds",
                        maxSeconds,
                        "--max-long-runs",
                        maxLongRuns,
                        "--links-per-minute",
                        linksPerMinute)
                .forEach((flag, value) -> require(value.doubleValue() >= 1, flag + " must be at least 1."));
        Map.of(
                        "--max-wait-seconds",
                        maxWaitSeconds,
                        "--stop-seconds",
                        stopSeconds,
                        "--warm-up-seconds",
                        warmUpSeconds,
                        "--max-link-mb",
                        maxLinkMb,
                        "--max-store-mb",
                        maxStoreMb)
                .forEach((flag, value) -> require(value.doubleValue() >= 0, flag + " must be 0 or more."));
    }

    public Database openDatabase() {
        return database == null ? Database.inFolder(data) : Database.at(database);
    }

    /** For commands that work on a store: a mistyped folder must not pass for an empty one. */
    public Database openExistingDatabase() {
        return database == null ? Database.existingIn(data) : Database.at(database);
    }

    /** The address to print for a local path, when the server listens on this port. */
    public String address(int actualPort, String local) {
        String name =
                Set.of("0.0.0.0", "::").contains(host) ? "localhost" : host.contains(":") ? "[" + host + "]" : host;
        return requireNonNullElse(origin(), "http://" + name + ":" + actualPort) + prefix() + local;
    }

    public String address(String local) {
        return address(port, local);
    }

    public Links.Limits linkLimits() {
        return new Links.Limits((long) (maxLinkMb * MEGABYTE), (long) (maxStoreMb * MEGABYTE), linksPerMinute);
    }

    Lanes.Limits laneLimits() {
        int quarterOfHeap =
                (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 4 / MEGABYTE);
        return new Lanes.Limits(threads, maxRuns, maxLongRuns, quarterOfHeap, Duration.ofSeconds(maxWaitSeconds));
    }

    /** Empty, or with a slash before it and none after. */
    String prefix() {
        return prefix == null
                ? basePath()
                : ("/" + prefix).replaceAll("^/+", "/").replaceAll("/+$", "");
    }

    @Nullable
    String origin() {
        return baseUrl == null ? null : BASE_URL.matcher(baseUrl).replaceFirst("$1");
    }

    private String basePath() {
        return baseUrl == null
                ? ""
                : BASE_URL.matcher(baseUrl).replaceFirst("$2").replaceAll("/+$", "");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new CannotStart(otherwise);
        }
    }
}
