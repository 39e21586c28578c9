package io.entrain.report.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One tab of a headless Chromium, driven over its DevTools protocol, so that it needs no driver.
 */
final class Chromium implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 120;

  private final Process process;
  private final WebSocket socket;
  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private final List<JsonNode> events = new ArrayList<>();
  private String session = "";
  private int calls;

  /** Starts the Chromium on the PATH, or skips the test if there is none. */
  Chromium(Path profile) throws Exception {
    Optional<Path> program =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(program.isPresent(), "there is no chromium on the PATH");
    List<String> command =
        new ArrayList<>(
            List.of(
                program.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1000,1400",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank"));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add(1, "--no-sandbox");
    }
    Path log = profile.resolve("chromium.log");
    process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      socket =
          HttpClient.newHttpClient()
              .newWebSocketBuilder()
              .buildAsync(address(log), new Inbox())
              .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      String target =
          call("Target.createTarget", Map.of("url", "about:blank")).path("targetId").asText();
      session =
          call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
              .path("sessionId")
              .asText();
      for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
        call(domain + ".enable", Map.of());
      }
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  void open(Path page) throws Exception {
    events.clear();
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    while (events("Page.loadEventFired").isEmpty()) {
      events.add(next());
    }
  }

  JsonNode evaluate(String expression) throws Exception {
    JsonNode answer =
        call("Runtime.evaluate", Map.of("expression", expression, "returnByValue", true));
    assertThat(answer.has("exceptionDetails")).as("%s", answer).isFalse();
    return answer.path("result").path("value");
  }

  /** Moves the mouse to the middle of an element, and clicks there if asked to. */
  void point(String selector, boolean click) throws Exception {
    JsonNode box =
        evaluate(
            "{ const it = document.querySelector(`"
                + selector
                + "`); it.scrollIntoView({block: 'center'}); it.getBoundingClientRect().toJSON() }");
    for (String type :
        click ? List.of("mouseMoved", "mousePressed", "mouseReleased") : List.of("mouseMoved")) {
      call(
          "Input.dispatchMouseEvent",
          Map.of(
              "type",
              type,
              "button",
              type.equals("mouseMoved") ? "none" : "left",
              "clickCount",
              1,
              "x",
              box.path("x").asDouble() + box.path("width").asDouble() / 2,
              "y",
              box.path("y").asDouble() + box.path("height").asDouble() / 2));
    }
  }

  /**
   * Returns the addresses that were asked for since the page was opened, other than inline data.
   */
  List<String> requests() {
    return events("Network.requestWillBeSent").stream()
        .map(event -> event.at("/params/request/url").asText())
        .filter(url -> !url.startsWith("data:"))
        .toList();
  }

  /** Returns all that reached the console since the page was opened. */
  List<JsonNode> console() {
    return Stream.of("Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown")
        .flatMap(method -> events(method).stream())
        .toList();
  }

  JsonNode call(String method, Map<String, Object> parameters) throws Exception {
    Map<String, Object> message =
        new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
    if (!session.isEmpty()) {
      message.put("sessionId", session);
    }
    socket.sendText(JSON.writeValueAsString(message), true).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    JsonNode answer = next();
    for (; answer.path("id").asInt() != calls; answer = next()) {
      events.add(answer);
    }
    assertThat(answer.has("error")).as("%s", answer).isFalse();
    return answer.path("result");
  }

  @Override
  public void close() {
    // Asked to end, Chromium first stops its helpers and removes its socket.
    process.destroy();
    process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join().destroyForcibly();
  }

  private List<JsonNode> events(String method) {
    return events.stream().filter(event -> event.path("method").asText().equals(method)).toList();
  }

  private JsonNode next() throws Exception {
    return JSON.readTree(
        requireNonNull(inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "Chromium does not answer"));
  }

  private URI address(Path log) throws Exception {
    for (int tries = 0; tries < 20 * PATIENCE_SECONDS && process.isAlive(); tries++) {
      Matcher found =
          Pattern.compile("DevTools listening on (ws://\\S+)\\s").matcher(Files.readString(log));
      if (found.find()) {
        return URI.create(found.group(1));
      }
      Thread.sleep(50);
    }
    throw new AssertionError("Chromium did not start: " + Files.readString(log));
  }

  private final class Inbox implements WebSocket.Listener {
    private final StringBuilder message = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      message.append(part);
      if (last) {
        inbox.add(message.toString());
        message.setLength(0);
      }
      return WebSocket.Listener.super.onText(from, part, last);
    }
  }
}
