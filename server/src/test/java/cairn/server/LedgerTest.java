package cairn.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final int KB = 1 << 10;
  private static final int MB = 1 << 20;

  private final List<String> dropped = new ArrayList<>();
  private long now;
  private final Ledger ledger = new Ledger(new Ledger.Bounds(4, MB, 10 * MB), () -> now);

  @Test
  void oneConnectionTooManyTakesThePlaceOfTheLongestIdle() {
    assertThat(open("busy").work()).isTrue();
    List.of("old", "b", "c", "new").forEach(this::open);
    assertThat(dropped).containsExactly("old IDLE");
  }

  @Test
  void aSmallRequestOutlastsLargeOnesThatCameAfterIt() {
    open("small").received(KB);
    open("large").received(600 * KB);
    open("next").received(600 * KB);
    assertThat(dropped).containsExactly("large RECEIVING");
  }

  @Test
  void aTrickleDoesNotPutOffTheDeadline() {
    open("idle");
    open("working").work();
    Ledger.Account slow = open("slow");
    for (int second = 0; second < 10; second++) {
      slow.received(second);
      pass(1);
    }
    assertThat(dropped).isEmpty();
    slow.received(10);
    pass(1);
    assertThat(dropped).containsExactly("slow RECEIVING");
    assertThat(slow.work()).isFalse();
  }

  @Test
  void aLargerAnswerMayBeReadForLonger() {
    open("small").send(KB, 0);
    open("large").send(0, MB);
    pass(41);
    assertThat(dropped).containsExactly("small SENDING");
    pass(2);
    assertThat(dropped).containsExactly("small SENDING", "large SENDING");
  }

  @Test
  void onlyReadersMakeRoomOnDisk() {
    open("idle");
    open("stalled").send(0, 6 * MB);
    Ledger.Account next = open("next");
    next.send(0, 6 * MB);
    next.sent();
    open("last").send(0, 6 * MB);
    assertThat(dropped).containsExactly("stalled SENDING");
    assertThat(next.fits(0, 11 * MB)).isFalse();
  }

  @Test
  void requestsThatWaitForAWorkerLeaveHalfTheRoomAndGiveTheirsBack() {
    Ledger.Account first = open("first");
    Ledger.Account second = open("second");
    first.received(300 * KB);
    second.received(300 * KB);
    assertThat(first.work()).isTrue();
    assertThat(second.work()).isFalse();
    first.close();
    first.sent();
    assertThat(second.work()).isTrue();
    open("third").received(700 * KB);
    assertThat(dropped).isEmpty();
  }

  private Ledger.Account open(String name) {
    now += Duration.ofMillis(1).toNanos();
    Ledger.Account account = ledger.new Account(phase -> dropped.add(name + " " + phase));
    account.open();
    return account;
  }

  private void pass(int seconds) {
    now += Duration.ofSeconds(seconds).toNanos();
    ledger.dropOverdue();
  }
}
