package montecarlo.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import montecarlo.method.Addresses;
import montecarlo.method.Json;

/** Requests to a server on loopback. It follows no redirects and keeps no cookies. */
public abstract class TestClient {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public abstract int port();

    public String url(String path) {
        return "http://127.0.0.1:" + port() + path;
    }

    /** Headers come as name, value, name, value. */
    public HttpResponse<String> get(String path, String... headers) {
        return send(request(path, headers));
    }

    public HttpResponse<String> postForm(String path, Map<String, String> fields, String... headers) {
        return post(
                path,
                "application/x-www-form-urlencoded",
                Addresses.query(fields).getBytes(UTF_8),
                headers);
    }

    /** Sends text as it is, and anything else as Jackson writes it. */
    public HttpResponse<String> postJson(String path, Object body, String... headers) {
        String json = body instanceof String text ? text : Json.write(body);
        return post(path, "application/json", json.getBytes(UTF_8), headers);
    }

    /** Sends fields and one file, as a browser does. */
    public HttpResponse<String> upload(
            String path,
            Map<String, String> fields,
            String fileField,
            String fileName,
            byte[] file,
            String... headers) {
        String boundary = "boundary-of-the-test";
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"";
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        fields.forEach((name, value) -> body.writeBytes((part + name + "\"\r\n\r\n" + value + "\r\n").getBytes(UTF_8)));
        body.writeBytes((part + fileField + "\"; filename=\"" + fileName
                        + "\"\r\nContent-Type: application/octet-stream\r\n\r\n")
                .getBytes(UTF_8));
        body.writeBytes(file);
        body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
        return post(path, "multipart/form-data; boundary=" + boundary, body.toByteArray(), headers);
    }

    public HttpResponse<String> post(String path, String contentType, byte[] body, String... headers) {
        return send(request(path, headers)
                .header("Content-Type", contentType)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    public HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url(path)));
        return headers.length == 0 ? request : request.headers(headers);
    }

    public static HttpResponse<String> send(HttpRequest.Builder request) {
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    public static JsonNode json(HttpResponse<String> response) {
        return Json.read(response.body(), JsonNode.class);
    }
}
