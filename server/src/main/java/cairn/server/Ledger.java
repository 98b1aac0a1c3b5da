package cairn.server;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;

/**
 * Counts what is held for each connection, and bounds the sum and the time. Past a bound it drops
 * the connection that has cost most: its bytes, times how long it has kept the server waiting. To
 * turn newcomers away instead would let slow clients shut out all the others.
 */
final class Ledger {
  /** What a connection is doing. In all but {@code WORKING}, the server waits for the client. */
  enum Phase {
    IDLE,
    RECEIVING,
    WORKING,
    SENDING,
    CLOSED
  }

  /** The most for all connections together. */
  record Bounds(int connections, long heapBytes, long diskBytes) {}

  /** For a request to arrive, from its first byte; and for the smallest answer to be read. */
  static final Duration PATIENCE = Duration.ofSeconds(10);

  static final int LEAST_BYTES_PER_SECOND = 32 << 10;

  /** Jetty's objects for a connection that has sent nothing. */
  static final int CONNECTION_BYTES = 4 << 10;

  private final Bounds bounds;
  private final LongSupplier nanoTime;

  /** Those that the server waits for. */
  private final Set<Account> awaited = new LinkedHashSet<>();

  private int connections;
  private long heapBytes;
  private long diskBytes;
  private long workingBytes;
  private long dropped;

  Ledger(Bounds bounds, LongSupplier nanoTime) {
    this.bounds = bounds;
    this.nanoTime = nanoTime;
  }

  /** Drops the connections whose request or answer is overdue. */
  void dropOverdue() {
    List<Runnable> drops = new ArrayList<>();
    synchronized (this) {
      long now = nanoTime.getAsLong();
      for (Account account : List.copyOf(awaited)) {
        if (account.phase != Phase.IDLE && now - account.since > account.allowedNanos) {
          drops.add(account.evict());
        }
      }
    }
    drops.forEach(Runnable::run);
  }

  /** Returns how many connections have been dropped. */
  synchronized long dropped() {
    return dropped;
  }

  /** Makes a change, and then room for it. Sockets are closed outside the lock. */
  private void settle(Runnable change) {
    List<Runnable> drops = new ArrayList<>();
    synchronized (this) {
      change.run();
      while (connections > bounds.connections || heapBytes > bounds.heapBytes) {
        drops.add(costliest(account -> account.heap).evict());
      }
      while (diskBytes > bounds.diskBytes) {
        drops.add(costliest(account -> account.disk).evict());
      }
    }
    drops.forEach(Runnable::run);
  }

  /** There is always one: only a connection that is awaited can take the sum past a bound. */
  private Account costliest(ToLongFunction<Account> bytes) {
    long now = nanoTime.getAsLong();
    return Collections.max(
        awaited,
        Comparator.comparingDouble(each -> bytes.applyAsLong(each) * (now - each.since + 1.0)));
  }

  /** One connection's share. */
  final class Account {
    private final Consumer<Phase> drop;
    private Phase phase = Phase.CLOSED;
    private long since;
    private long allowedNanos;

    /** Of its largest request, since a parser keeps its buffers. */
    private long requestBytes;

    private long heap;
    private long disk;

    /** Takes what closes the connection, given the phase that it was in. */
    Account(Consumer<Phase> drop) {
      this.drop = drop;
    }

    void open() {
      settle(
          () -> {
            connections++;
            enter(Phase.IDLE, 0, 0);
          });
    }

    /** Takes the heap that the part of a request which has come so far needs. */
    void received(long bytes) {
      settle(
          () -> {
            if (phase == Phase.IDLE || phase == Phase.RECEIVING) {
              requestBytes = Math.max(requestBytes, bytes);
              enter(Phase.RECEIVING, 0, 0);
            }
          });
    }

    /**
     * Returns whether its request may wait for a worker. Such requests are never dropped, so they
     * get only half of the heap's bound.
     */
    boolean work() {
      synchronized (Ledger.this) {
        boolean admitted = phase != Phase.CLOSED && workingBytes + heap <= bounds.heapBytes / 2;
        if (admitted) {
          enter(Phase.WORKING, 0, 0);
        }
        return admitted;
      }
    }

    /** Returns whether an answer could be held, if need be at the cost of other connections. */
    boolean fits(long inHeap, long onDisk) {
      return inHeap <= bounds.heapBytes / 2 && onDisk <= bounds.diskBytes;
    }

    /** Takes the size of an answer that is about to be sent. */
    void send(long inHeap, long onDisk) {
      settle(() -> enterIfOpen(Phase.SENDING, inHeap, onDisk));
    }

    void sent() {
      settle(() -> enterIfOpen(Phase.IDLE, 0, 0));
    }

    void close() {
      synchronized (Ledger.this) {
        connections -= phase == Phase.CLOSED ? 0 : 1;
        enter(Phase.CLOSED, 0, 0);
      }
    }

    private Runnable evict() {
      Phase last = phase;
      dropped++;
      close();
      return () -> drop.accept(last);
    }

    private void enterIfOpen(Phase next, long answerInHeap, long answerOnDisk) {
      if (phase != Phase.CLOSED) {
        enter(next, answerInHeap, answerOnDisk);
      }
    }

    private void enter(Phase next, long answerInHeap, long answerOnDisk) {
      long held = next == Phase.CLOSED ? 0 : CONNECTION_BYTES + requestBytes + answerInHeap;
      workingBytes += (next == Phase.WORKING ? held : 0) - (phase == Phase.WORKING ? heap : 0);
      heapBytes += held - heap;
      diskBytes += answerOnDisk - disk;
      heap = held;
      disk = answerOnDisk;
      if (next != phase) {
        phase = next;
        Duration reading =
            Duration.ofSeconds((answerInHeap + answerOnDisk) / LEAST_BYTES_PER_SECOND);
        since = nanoTime.getAsLong();
        allowedNanos = PATIENCE.plus(reading).toNanos();
        awaited.remove(this);
        if (next != Phase.WORKING && next != Phase.CLOSED) {
          awaited.add(this);
        }
      }
    }
  }
}
