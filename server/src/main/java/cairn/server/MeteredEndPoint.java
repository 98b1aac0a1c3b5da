package cairn.server;

import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.io.ManagedSelector;
import org.eclipse.jetty.io.SocketChannelEndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * A client's socket, which tells the ledger what comes in. Jetty's own limits see a request only
 * once all of its head is there, and its idle timeout starts again with each byte.
 */
final class MeteredEndPoint extends SocketChannelEndPoint {
  static final int MOST_HEAD_BYTES = 72 << 10;
  private static final int MOST_LINES = 1000;

  /** A URL is held in a buffer that doubles, and then as several strings. */
  private static final int HEAP_PER_BYTE = 6;

  /** A header is three objects and two arrays, however short it is. */
  private static final int HEAP_PER_LINE = 128;

  private static final String REFUSAL =
      "{\"code\":\"Timeout\",\"message\":\"The request came too slowly, or there is no room for it.\"}";
  private static final byte[] RESPONSE =
      ("HTTP/1.1 503 Service Unavailable\r\nConnection: close\r\n"
              + "Content-Type: application/json\r\nContent-Length: "
              + REFUSAL.length()
              + "\r\n\r\n"
              + REFUSAL)
          .getBytes(StandardCharsets.US_ASCII);

  private final SelectionKey key;
  private final Ledger.Account account;

  // Jetty reads a connection, and ends its requests, in one thread at a time.
  private long headBytes;
  private int headLines;
  private long headHeap;
  private volatile long lastReadHeap;

  MeteredEndPoint(
      SocketChannel channel,
      ManagedSelector selector,
      SelectionKey key,
      Scheduler scheduler,
      Ledger ledger) {
    super(channel, selector, key, scheduler);
    this.key = key;
    account = ledger.new Account(this::drop);
  }

  static MeteredEndPoint of(Request request) {
    return (MeteredEndPoint) request.getConnectionMetaData().getConnection().getEndPoint();
  }

  Ledger.Account account() {
    return account;
  }

  /** Starts the count afresh, but for the last read, in which the next request may have begun. */
  void endRequest() {
    headBytes = 0;
    headLines = 0;
    headHeap = lastReadHeap;
    account.sent();
  }

  @Override
  public void onOpen() {
    super.onOpen();
    account.open();
  }

  @Override
  public int fill(ByteBuffer buffer) throws IOException {
    int count = super.fill(buffer);
    // Jetty keeps nothing of what comes past its limit.
    if (count > 0 && headBytes < MOST_HEAD_BYTES) {
      int lines = 0;
      for (int i = buffer.limit() - count; i < buffer.limit(); i++) {
        lines += buffer.get(i) == '\n' ? 1 : 0;
      }
      headLines += lines;
      if (headLines > MOST_LINES) {
        BufferUtil.clear(buffer);
        drop(Ledger.Phase.RECEIVING);
        return -1;
      }
      lastReadHeap = (long) HEAP_PER_BYTE * count + (long) HEAP_PER_LINE * lines;
      headBytes += count;
      headHeap += lastReadHeap;
      account.received(headHeap);
    }
    return count;
  }

  @Override
  public void onClose(@Nullable Throwable cause) {
    account.close();
    super.onClose(cause);
    // A selector keeps a round's keys to its end, and with them all that their parsers have read.
    key.attach(null);
  }

  private void drop(Ledger.Phase phase) {
    Throwable cause = new EofException("dropped while " + phase);
    try {
      // One that rests between requests is closed without a word, and its client calls again.
      if (phase == Ledger.Phase.RECEIVING || (phase == Ledger.Phase.IDLE && lastReadHeap == 0)) {
        getChannel().write(ByteBuffer.wrap(RESPONSE));
      } else if (phase == Ledger.Phase.SENDING) {
        // The kernel then frees what it has yet to send.
        getChannel().setOption(StandardSocketOptions.SO_LINGER, 0);
      }
    } catch (IOException gone) {
      cause = gone;
    }
    close(cause);
  }
}
