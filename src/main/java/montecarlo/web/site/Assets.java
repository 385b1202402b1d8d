package montecarlo.web.site;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Serves the files of static/ and the webjars. A stamp of their contents leads each address, so browsers keep them
 * until a release changes them, and one file's relative address for another carries the stamp too.
 */
public final class Assets implements Routes {
    private static final String WEBJARS = "META-INF/resources/webjars/";
    private static final Pattern PLAIN_PATH = Pattern.compile("(?:[\\w-][\\w.-]*+/){1,8}[\\w-][\\w.-]*\\.(\\w+)");

    private final Map<String, String> webjarVersions = Stream.of("chart.js", "katex")
            .collect(Collectors.toMap(name -> name, Assets::webjarVersion, (a, b) -> a, TreeMap::new));
    private final OptionalLong packedChecksum = packedChecksum();
    private final String stamp = Long.toString(
            Integer.toUnsignedLong(Objects.hash(packedChecksum.orElse(0), webjarVersions.toString())), 36);
    private final Cache<String, Asset> loaded = Caffeine.newBuilder().build();

    /** Compressed once, since a class fetches the same files at the same moment. */
    private record Asset(String type, byte[] plain, byte[] gzipped, String etag) {}

    String stamped(String local) {
        return "/assets/" + stamp + local;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.get(
                "/assets/{stamp}/<file>",
                ctx -> serve(ctx, ctx.pathParam("file"), ctx.pathParam("stamp").equals(stamp)));
        routes.get("/static/<file>", ctx -> serve(ctx, "static/" + ctx.pathParam("file"), false));
    }

    private void serve(Context ctx, String file, boolean stampIsCurrent) {
        // Outside a jar, the project's own files may be edited while the server runs.
        boolean fixed = packedChecksum.isPresent() || file.startsWith("webjars/");
        Asset asset = fixed ? loaded.get(file, this::load) : load(file);
        ctx.header(Header.CACHE_CONTROL, fixed && stampIsCurrent ? "public, max-age=31536000, immutable" : "no-cache");
        ctx.header(Header.ETAG, asset.etag()).header(Header.VARY, Header.ACCEPT_ENCODING);
        ctx.contentType(asset.type()).disableCompression();
        boolean gzip = asset.gzipped().length < 0.9 * asset.plain().length
                && String.valueOf(ctx.header(Header.ACCEPT_ENCODING)).contains("gzip");
        if (asset.etag().equals(ctx.header(Header.IF_NONE_MATCH))) {
            ctx.status(HttpStatus.NOT_MODIFIED);
        } else if (gzip) {
            ctx.header(Header.CONTENT_ENCODING, "gzip").result(asset.gzipped());
        } else {
            ctx.result(asset.plain());
        }
    }

    private Asset load(String file) {
        Matcher path = PLAIN_PATH.matcher(file);
        URL url = path.matches() ? locate(file) : null;
        if (url == null) {
            throw new NotFoundResponse();
        }
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (InputStream in = url.openStream();
                GZIPOutputStream gzip = new GZIPOutputStream(gzipped)) {
            byte[] plain = in.readAllBytes();
            gzip.write(plain);
            gzip.finish();
            String type = requireNonNullElse(ContentType.mimeTypeByExtension(path.group(1)), ContentType.OCTET_STREAM);
            return new Asset(
                    type.startsWith("text/") ? type + "; charset=utf-8" : type,
                    plain,
                    gzipped.toByteArray(),
                    "W/\"" + Integer.toHexString(Arrays.hashCode(plain)) + "\"");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private @Nullable URL locate(String file) {
        String[] parts = file.split("/", 3);
        if (parts[0].equals("webjars") && parts.length == 3 && webjarVersions.containsKey(parts[1])) {
            return Assets.class.getResource(
                    "/" + WEBJARS + parts[1] + "/" + webjarVersions.get(parts[1]) + "/" + parts[2]);
        }
        return parts[0].equals("static") ? Assets.class.getResource("/" + file) : null;
    }

    private static String webjarVersion(String name) {
        try (InputStream in =
                Assets.class.getResourceAsStream("/META-INF/maven/org.webjars.npm/" + name + "/pom.properties")) {
            Properties pom = new Properties();
            pom.load(in);
            return pom.getProperty("version");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** From the checksums that the jar already holds, so it is quick and every instance of a release agrees. */
    private static OptionalLong packedChecksum() {
        URL folder = Assets.class.getResource("/static/");
        try {
            if (folder == null || !(folder.openConnection() instanceof JarURLConnection connection)) {
                return OptionalLong.empty();
            }
            connection.setUseCaches(false);
            try (JarFile jar = connection.getJarFile()) {
                return OptionalLong.of(jar.stream()
                        .filter(entry -> entry.getName().startsWith("static/"))
                        .mapToLong(entry -> entry.getCrc() * entry.getName().hashCode())
                        .sum());
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
