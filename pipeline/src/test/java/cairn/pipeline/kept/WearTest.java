package cairn.pipeline.kept;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WearTest {
  @Test
  void aNightWithNoChangeWearsNothing() {
    assertThat(new Wear(9999).after(0, 1000)).isEqualTo(new Wear(9999));
  }

  @Test
  void oneChangedCellANightBringsEveryTurnRoundButNoneAtFirst() {
    Wear wear = new Wear(0);
    List<Integer> due = new ArrayList<>();
    for (int night = 1; night <= 250; night++) {
      Wear tonight = wear.after(1, 100_000);
      due.addAll(tonight.dueSince(wear, 4));
      wear = tonight;
      if (night == 100) {
        assertThat(due).isEmpty();
      }
    }
    assertThat(due).containsExactly(3, 0, 1, 2, 3, 0, 1, 2);
  }

  @Test
  void aNightThatChangesEveryCellGivesEachOneTurn() {
    Wear before = new Wear(20_000);
    assertThat(before.after(1000, 1000).dueSince(before, 4)).containsExactlyInAnyOrder(0, 1, 2, 3);
  }
}
