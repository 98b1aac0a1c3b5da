package cairn.server;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.HostPort;

/** Serves some maps until it is closed. */
public final class MapServer implements Closeable {
  /**
   * Where and for whom to listen.
   *
   * @param host a name or an address of this machine
   * @param port 0 for any that is free
   * @param origins those whose pages may call, or "*"
   * @param timeout the longest that one request may search
   * @param log takes what an operator should know
   */
  public record Settings(
      String host, int port, List<String> origins, Duration timeout, Consumer<String> log) {}

  private static final int MOST_HEADER_BYTES = 72 << 10;
  private static final Duration IDLE = Duration.ofSeconds(30);

  /**
   * Searches are bound by the processor, so more threads would only take memory, and starve the JIT
   * compiler. Other requests wait their turn.
   */
  private static final int WORKERS = Math.max(4, 2 * Runtime.getRuntime().availableProcessors());

  /** With this many bytes of heap for each, all workers' mutable nodes take under half of it. */
  private static final int HEAP_PER_NODE = 200;

  private static final int MOST_WAITING = 1024;

  private final ExecutorService workers =
      new ThreadPoolExecutor(
          WORKERS, WORKERS, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_WAITING));
  private final Server jetty;
  private final ServerConnector connector;
  private final ServedMaps maps;
  private final String host;

  /** Starts serving, and closes the maps in the end, or at once if it cannot. */
  public MapServer(ServedMaps maps, Settings settings) throws IOException {
    this.maps = maps;
    host = settings.host;
    jetty = new Server();
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(MOST_HEADER_BYTES);
    // OSRM's paths hold semicolons and polylines. No path here names a file.
    http.setUriCompliance(UriCompliance.UNSAFE);
    connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(host);
    connector.setPort(settings.port);
    connector.setIdleTimeout(IDLE.toMillis());
    connector.setAcceptQueueSize(1024);
    jetty.addConnector(connector);
    jetty.setStopTimeout(settings.timeout.toMillis());
    jetty.setStopAtShutdown(true);
    jetty.setErrorHandler(Endpoints::malformed);
    try {
      int nodes =
          (int) Math.min(Runtime.getRuntime().maxMemory() / HEAP_PER_NODE / WORKERS, 2_000_000);
      Guard guard =
          new Guard(
              InetAddress.getByName(host).isLoopbackAddress() ? host : null, settings.origins);
      jetty.setHandler(new GracefulHandler(new Endpoints(maps, guard, settings, workers, nodes)));
      jetty.start();
    } catch (Exception e) {
      close();
      throw new IOException((e.getCause() == null ? e : e.getCause()).getMessage(), e);
    }
    maps.follow(settings.log);
  }

  public URI address() {
    return URI.create(
        "http://" + HostPort.normalizeHost(host) + ":" + connector.getLocalPort() + "/");
  }

  /** Waits until it has been closed, or the JVM is ending. */
  public void join() throws InterruptedException {
    jetty.join();
  }

  @Override
  public void close() throws IOException {
    try (maps) {
      jetty.stop();
      workers.shutdown();
    } catch (Exception e) {
      throw new IOException(e);
    }
  }
}
