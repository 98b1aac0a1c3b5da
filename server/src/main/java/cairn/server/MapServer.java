package cairn.server;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.HostPort;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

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

  /** Jetty's threads only parse and send, and never wait. */
  private static final int JETTY_THREADS = 8 + Runtime.getRuntime().availableProcessors();

  private final SearchPools workers = new SearchPools();
  private final Server jetty;
  private final ServerConnector connector;
  private final ServedMaps maps;
  private final String host;

  /** Starts serving, and closes the maps in the end, or at once if it cannot. */
  public MapServer(ServedMaps maps, Settings settings) throws IOException {
    this.maps = maps;
    host = settings.host;
    jetty = new Server(new QueuedThreadPool(JETTY_THREADS));
    connector = new MeteredConnector(jetty, settings.log);
    connector.setHost(host);
    connector.setPort(settings.port);
    jetty.addConnector(connector);
    jetty.setStopTimeout(settings.timeout.toMillis());
    jetty.setStopAtShutdown(true);
    jetty.setErrorHandler(Endpoints::malformed);
    try {
      Guard guard =
          new Guard(
              InetAddress.getByName(host).isLoopbackAddress() ? host : null, settings.origins);
      jetty.setHandler(new GracefulHandler(new Endpoints(maps, guard, settings, workers)));
      // Requests are then parsed by the selector, so none queues unseen by the connector's ledger.
      jetty.setDynamic(false);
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
