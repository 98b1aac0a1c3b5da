package cairn.format.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PageCacheTest {
  private final PageCache cache = new PageCache(3500, 100);

  @Test
  void theLeastRecentlyUsedPageGoesFirst() {
    List.of(1, 2, 3).forEach(page -> cache.put(page, "page " + page, 1000));
    cache.get(1);
    cache.put(4, "page 4", 1000);
    assertThat(Stream.of(1, 2, 3, 4).map(cache::get))
        .containsExactly("page 1", null, "page 3", "page 4");
  }

  @Test
  void pagesThatAreUsedOnceDoNotDriveOutOneThatWasUsedAgain() {
    List.of(1, 2).forEach(page -> cache.put(page, "page " + page, 1000));
    cache.get(1);
    IntStream.range(3, 30).forEach(page -> cache.put(page, "page " + page, 1000));
    assertThat(Stream.of(1, 2, 29).map(cache::get)).containsExactly("page 1", null, "page 29");
  }

  @Test
  void derivedDataCountsAgainstTheBudget() {
    cache.put(1, "one", 1000);
    cache.put(2, "two", 1000);
    cache.grow(2, "two", 2000);
    assertThat(Stream.of(1, 2).map(cache::get)).containsExactly(null, "two");
  }

  @Test
  void noBudgetHoldsOnePage() {
    PageCache none = new PageCache(0, 100);
    none.put(1, "one", 1000);
    none.put(2, "two", 1000);
    assertThat(Stream.of(1, 2).map(none::get)).containsExactly(null, "two");
  }

  @Test
  void staysWithinItsBudgetAndNeverMixesPagesUp() {
    Random random = new Random(3);
    for (int step = 0; step < 5000; step++) {
      int page = random.nextInt(60) - 10;
      assertThat(cache.get(page)).isIn(null, page);
      cache.put(page, page, random.nextInt(400));
      assertThat(cache.usedBytes()).isBetween(1L, 3500L);
    }
    cache.clear();
    assertThat(cache.usedBytes()).isZero();
  }
}
