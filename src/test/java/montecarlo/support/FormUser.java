package montecarlo.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A person with a browser but no JavaScript: keeps cookies, follows redirects and sends back the last page's tokens. */
public final class FormUser {
    private static final Pattern TOKEN = Pattern.compile("name=\"(_csrf|_once)\" value=\"(\\w+)\"");

    private final Supplier<TestClient> server;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private final Map<String, String> tokens = new ConcurrentHashMap<>();

    /** @param server asked before each request, so that it can play a load balancer */
    public FormUser(Supplier<TestClient> server) {
        this.server = server;
    }

    public HttpResponse<String> get(String path) {
        return follow(server.get().get(path, cookieHeader()));
    }

    /** Fields come as name, value, name, value. */
    public HttpResponse<String> post(String path, String... fields) {
        return follow(postWithHeaders(path, fields(fields)));
    }

    public HttpResponse<String> upload(String path, byte[] file, String... fields) {
        return follow(server.get().upload(path, fields(fields), "file", "upload", file, cookieHeader()));
    }

    /** Sends just these fields, and takes no notice of the answer. */
    public HttpResponse<String> postWithHeaders(String path, Map<String, String> fields, String... headers) {
        return server.get()
                .postForm(
                        path,
                        fields,
                        Stream.concat(Stream.of(cookieHeader()), Stream.of(headers))
                                .toArray(String[]::new));
    }

    /** These fields, with the tokens. */
    public Map<String, String> fields(String... fields) {
        Map<String, String> all = new LinkedHashMap<>(tokens);
        for (int i = 0; i < fields.length; i += 2) {
            all.put(fields[i], fields[i + 1]);
        }
        return all;
    }

    public void forgetCookies() {
        cookies.clear();
    }

    private String[] cookieHeader() {
        return cookies.isEmpty()
                ? new String[0]
                : new String[] {
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "))
                };
    }

    private HttpResponse<String> follow(HttpResponse<String> response) {
        for (String header : response.headers().allValues("Set-Cookie")) {
            String[] pair = header.replaceFirst(";.*", "").split("=", 2);
            cookies.compute(pair[0], (name, old) -> pair[1].isEmpty() ? null : pair[1]);
        }
        TOKEN.matcher(response.body()).results().forEach(token -> tokens.put(token.group(1), token.group(2)));
        return response.headers()
                .firstValue("Location")
                .filter(next -> response.statusCode() != 307)
                .map(this::get)
                .orElse(response);
    }

    /** The first group of the pattern's first match in a page. */
    public static String find(HttpResponse<String> page, String pattern) {
        Matcher match = Pattern.compile(pattern).matcher(page.body());
        assertThat(match.find()).as("%s in %s", pattern, page.body()).isTrue();
        return match.group(1);
    }
}
