package cairn.server;

import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.function.Consumer;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.io.ManagedSelector;
import org.eclipse.jetty.io.SocketChannelEndPoint;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** Listens for clients, and keeps their connections within the bounds of a {@link Ledger}. */
final class MeteredConnector extends ServerConnector {
  private static final int MOST_CONNECTIONS = 10_000;
  private static final long MOST_DISK_BYTES = 512 << 20;
  private static final Duration IDLE = Duration.ofSeconds(30);
  private static final Duration SWEEP = Duration.ofMillis(500);
  private static final int SWEEPS_PER_REPORT = 20;

  /** Left to itself, Linux holds up to 4 MB for each client that does not read. */
  private static final int SEND_BUFFER_BYTES = 128 << 10;

  private final Ledger ledger =
      new Ledger(
          new Ledger.Bounds(
              MOST_CONNECTIONS, Runtime.getRuntime().maxMemory() / 8, MOST_DISK_BYTES),
          System::nanoTime);
  private final Consumer<String> log;
  private long sweeps;
  private long reported;

  MeteredConnector(Server jetty, Consumer<String> log) {
    super(jetty, 1, 1, new HttpConnectionFactory(http()));
    this.log = log;
    setIdleTimeout(IDLE.toMillis());
    setAcceptQueueSize(1024);
    setAcceptedSendBufferSize(SEND_BUFFER_BYTES);
  }

  private static HttpConfiguration http() {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(MeteredEndPoint.MOST_HEAD_BYTES);
    // The cache takes 100 KB for each connection that is used twice.
    http.setHeaderCacheSize(0);
    // OSRM's paths hold semicolons and polylines. No path here names a file.
    http.setUriCompliance(UriCompliance.UNSAFE);
    return http;
  }

  @Override
  protected void doStart() throws Exception {
    super.doStart();
    sweep();
  }

  @Override
  protected SocketChannelEndPoint newEndPoint(
      SocketChannel channel, ManagedSelector selector, SelectionKey key) {
    MeteredEndPoint socket = new MeteredEndPoint(channel, selector, key, getScheduler(), ledger);
    socket.setIdleTimeout(getIdleTimeout());
    return socket;
  }

  private void sweep() {
    getScheduler().schedule(this::sweep, SWEEP);
    ledger.dropOverdue();
    long dropped = ledger.dropped();
    if (++sweeps % SWEEPS_PER_REPORT == 0 && dropped > reported) {
      log.accept("connections dropped for being too slow or too many: " + (dropped - reported));
      reported = dropped;
    }
  }
}
