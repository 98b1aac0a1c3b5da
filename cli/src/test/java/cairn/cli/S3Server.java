package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * S3Proxy in a process of its own, behind a relay that counts requests and can spoil a reply. Both
 * listen on loopback. Objects are files under {@link #bucket}.
 */
final class S3Server implements AutoCloseable {
  private static final Pattern REQUEST =
      Pattern.compile("(GET|PUT|HEAD|POST|DELETE) /maps\\S* HTTP/1\\.1");
  private static final String DENIED =
      "HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\nConnection: close\r\n\r\n";

  final Path bucket;
  final List<String> requests = Collections.synchronizedList(new ArrayList<>());

  /** The next request that matches is carried out, and then reported as refused. */
  final AtomicReference<String> spoilOnce = new AtomicReference<>();

  private final InetAddress loopback = InetAddress.getByName("127.0.0.1");
  private final ServerSocket relay = new ServerSocket(0, 50, loopback);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Process server;
  private final int port;

  S3Server(Path jar, Path folder) throws Exception {
    bucket = Files.createDirectories(folder.resolve("store/maps"));
    try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
      port = free.getLocalPort();
    }
    Path settings =
        Files.write(
            folder.resolve("s3proxy.conf"),
            List.of(
                "s3proxy.endpoint=http://127.0.0.1:" + port,
                "s3proxy.authorization=aws-v2-or-v4",
                "s3proxy.identity=cairn",
                "s3proxy.credential=test-only",
                "s3proxy.ignore-unknown-headers=true",
                "jclouds.provider=filesystem",
                "jclouds.filesystem.basedir=" + bucket.getParent()));
    Path log = folder.resolve("s3proxy.log");
    server =
        new ProcessBuilder(
                Run.JAVA, "-Xmx256m", "-jar", jar.toString(), "--properties", settings.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    for (int tries = 0; !Files.readString(log).contains("Started Server"); tries++) {
      assertThat(server.isAlive() && tries < 600).as(Files.readString(log)).isTrue();
      Thread.sleep(100);
    }
    threads.submit(
        () -> {
          while (!relay.isClosed()) {
            connect(relay.accept());
          }
          return null;
        });
  }

  /** With a fixed endpoint and region and static keys, S3A asks no other address. */
  Map<String, String> settings() {
    return Map.of(
        "fs.s3a.endpoint",
        "http://127.0.0.1:" + relay.getLocalPort(),
        "fs.s3a.endpoint.region",
        "us-east-1",
        "fs.s3a.path.style.access",
        "true",
        "fs.s3a.connection.ssl.enabled",
        "false",
        "fs.s3a.aws.credentials.provider",
        "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
        "fs.s3a.access.key",
        "cairn",
        "fs.s3a.secret.key",
        "test-only");
  }

  @Override
  public void close() throws IOException {
    relay.close();
    server.destroy();
    threads.shutdownNow();
  }

  private void connect(Socket client) throws IOException {
    Socket store = new Socket(loopback, port);
    AtomicBoolean spoilt = new AtomicBoolean();
    threads.submit(
        () ->
            pump(
                client,
                store,
                text -> {
                  REQUEST
                      .matcher(text)
                      .results()
                      .map(MatchResult::group)
                      .forEach(
                          request -> {
                            requests.add(request);
                            String wanted = spoilOnce.get();
                            spoilt.set(
                                wanted != null
                                    && request.matches(wanted)
                                    && spoilOnce.compareAndSet(wanted, null));
                          });
                  return text;
                }));
    threads.submit(
        () ->
            pump(
                store,
                client,
                text -> spoilt.get() && text.startsWith("HTTP/1.1 200") ? DENIED : text));
  }

  private static Void pump(Socket from, Socket to, UnaryOperator<String> edit) throws IOException {
    try (from;
        to) {
      byte[] buffer = new byte[1 << 16];
      for (int count; (count = from.getInputStream().read(buffer)) > 0; ) {
        to.getOutputStream()
            .write(
                edit.apply(new String(buffer, 0, count, StandardCharsets.ISO_8859_1))
                    .getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return null;
  }
}
