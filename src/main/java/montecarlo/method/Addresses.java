package montecarlo.method;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs written as addresses. */
public final class Addresses {
    /** Proxies commonly refuse a request line past 8 kB, and a page may send its own address as a header too. */
    public static final int MAX_LENGTH = 6_000;

    private Addresses() {}

    public static String of(String method, Map<String, String> inputs) {
        return "/" + method + "?" + query(inputs);
    }

    public static String query(Map<String, String> inputs) {
        return inputs.entrySet().stream()
                .map(input -> encode(input.getKey()) + "=" + encode(input.getValue()))
                .collect(Collectors.joining("&"));
    }

    private static String encode(String text) {
        // Chat programs take asterisks in a link for emphasis.
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("*", "%2A");
    }
}
