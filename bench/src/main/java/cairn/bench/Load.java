package cairn.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Keeps some connections to a server on loopback busy, from one thread, and counts the answers. */
final class Load {
  private static final byte[] OK = "HTTP/1.1 200".getBytes(StandardCharsets.US_ASCII);
  private static final Pattern LENGTH = Pattern.compile("Content-Length: (\\d+)");

  /**
   * What came of it.
   *
   * @param perSecond how many requests were answered well
   * @param errors how many were answered otherwise
   * @param millis how long each took
   */
  record Result(double perSecond, int errors, Sample millis) {}

  private static final class Connection {
    long sent;
    int missing;
  }

  private final List<byte[]> requests;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18);
  private final DoubleStream.Builder millis = DoubleStream.builder();
  private int next;
  private int errors;

  Load(List<String> paths) {
    requests =
        paths.stream()
            .map(
                path ->
                    ("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n")
                        .getBytes(StandardCharsets.US_ASCII))
            .toList();
  }

  /** A connection that the server drops ends the run with an exception. */
  Result run(int port, int connections, int seconds) throws IOException {
    try (Selector selector = Selector.open()) {
      for (int i = 0; i < connections; i++) {
        SocketChannel channel =
            SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        send(
            channel
                .configureBlocking(false)
                .register(selector, SelectionKey.OP_READ, new Connection()));
      }
      for (long end = System.nanoTime() + seconds * 1_000_000_000L; System.nanoTime() < end; ) {
        selector.select(100);
        for (SelectionKey key : selector.selectedKeys()) {
          receive(key);
        }
        selector.selectedKeys().clear();
      }
      for (SelectionKey key : selector.keys()) {
        key.channel().close();
      }
    }
    double[] all = millis.build().toArray();
    return new Result((double) (all.length - errors) / seconds, errors, new Sample(all));
  }

  private void send(SelectionKey key) throws IOException {
    ((Connection) key.attachment()).sent = System.nanoTime();
    ((SocketChannel) key.channel()).write(ByteBuffer.wrap(requests.get(next++ % requests.size())));
  }

  /** On loopback, a response's headers come whole with its first bytes. */
  private void receive(SelectionKey key) throws IOException {
    Connection connection = (Connection) key.attachment();
    int count = ((SocketChannel) key.channel()).read(buffer.clear());
    if (count < 0) {
      throw new IOException("the server dropped a connection");
    }
    if (connection.missing == 0) {
      String start =
          new String(buffer.array(), 0, Math.min(count, 600), StandardCharsets.ISO_8859_1);
      Matcher length = LENGTH.matcher(start);
      if (!length.find()) {
        throw new IOException("a response has no length");
      }
      errors += Arrays.equals(buffer.array(), 0, OK.length, OK, 0, OK.length) ? 0 : 1;
      connection.missing = start.indexOf("\r\n\r\n") + 4 + Integer.parseInt(length.group(1));
    }
    connection.missing -= count;
    if (connection.missing == 0) {
      millis.add((System.nanoTime() - connection.sent) / 1e6);
      send(key);
    }
  }
}
