package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The viewer as a user meets it, on the example town with a long ferry and an odd name. */
@EnabledIfSystemProperty(
    named = "cairn.browser",
    matches = "true",
    disabledReason = "needs -Dcairn.browser=true")
@ParameterizedClass
@EnumSource(Browser.Kind.class)
class ViewerPageTest {
  private static final String NAME = "<img src=x onerror=document.title=1>";
  private static final String FERRY =
      """
      <way id="900"><nd ref="211"/><nd ref="900"/>
        <tag k="route" v="ferry"/><tag k="motorcar" v="yes"/></way>
      """;
  private static final String TO_SKERRY = "from=45.002,-29.9995&to=45.014,-29.980";
  private static final String TWO_WAYS = "from=45,-30&to=45.006,-29.996";
  private static final String PINS = "document.querySelectorAll('.pin').length";

  @TempDir static Path folder;
  private static Served viewer;
  private static Browser browser;

  @Parameter Browser.Kind kind;

  @BeforeAll
  static void serve() throws Exception {
    String town =
        Files.readString(Run.ROOT.resolve("examples/town.osm"))
            .replace("High Street", NAME.replace("<", "&lt;"))
            .replaceFirst("<way ", "<node id=\"900\" lat=\"46\" lon=\"-29.9\"/><way ")
            .replaceFirst("<relation ", FERRY + "<relation ");
    Path map = folder.resolve("town.cairn");
    Path source = Files.writeString(folder.resolve("town.osm"), town);
    Run.cairn("build", source, "--out", map, "--landmarks", 6).ok();
    viewer = new Served(map);
  }

  @BeforeParameterizedClassInvocation
  static void start(Browser.Kind kind) throws Exception {
    browser = new Browser(kind, folder.resolve(kind.name()));
  }

  @AfterParameterizedClassInvocation
  static void quit() throws Exception {
    browser.close();
  }

  @AfterAll
  static void stop() throws Exception {
    viewer.close();
  }

  @Test
  void clicksMakeATripThatOnlyAChoiceChangesAndBackUndoes() throws Exception {
    open("", 1100);
    awaitText("status", "to start");
    assertThat(scale()).as("the first view is of the town, not its ferry").endsWith("00 m");
    browser.click(520, 560);
    awaitText("status", "to end");
    browser.click(700, 450);
    awaitText("status", " min ");
    browser.click("#add");
    browser.click(600, 600);
    awaitText("steps", "Arrive at stop 1");
    String withStop = address();

    String before = scale();
    browser.doubleClick(900, 600);
    browser.await(text(".leaflet-control-scale") + " != '" + before + "'");
    browser.click(1000, 300);
    browser.await("document.querySelectorAll('.menu button').length == 3");
    assertThat(address()).isEqualTo(withStop);
    browser.click(".menu button:last-child");
    browser.await("location.hash != '" + withStop + "'");
    assertThat(address()).startsWith(withStop.substring(0, withStop.indexOf("&to=")));
    browser.click("#clear");
    browser.await(PINS + " == 0");
    browser.back();
    browser.back();
    awaitText("steps", "Arrive at stop 1");
    assertThat(address()).isEqualTo(withStop);
    browser.back();
    browser.await(PINS + " == 2");
  }

  @Test
  void aDoubleClickPlacesNoPinAndAddingAStopCanBeCancelled() throws Exception {
    open("", 1100);
    awaitText("status", "to start");
    browser.doubleClick(700, 400);
    browser.click(600, 500);
    awaitText("status", "to end");
    assertThat(browser.evaluate(PINS).asInt()).isOne();

    open(TO_SKERRY, 1100);
    awaitText("status", " min ");
    browser.click("#add");
    browser.click("#add");
    browser.click(1000, 600);
    browser.await("document.querySelector('.menu button')");
    browser.click("#add");
    browser.type("#add", Browser.ESCAPE);
    browser.await("!document.querySelector('.menu')");
    browser.click(1000, 600);
    browser.await("document.querySelector('.menu button')");
    assertThat(address()).doesNotContain("via");
  }

  @Test
  void aPickedAlternativeOutlastsAReload() throws Exception {
    open(TWO_WAYS, 1100);
    browser.await("document.querySelectorAll('#routes button').length > 1");
    String other = browser.evaluate(text("#routes button:nth-child(2)")).asText();
    assertThat(browser.evaluate(text("#status")).asText()).isNotEqualTo(other);
    browser.click("#routes button:nth-child(2)");
    awaitText("status", other);
    browser.reload();
    awaitText("status", other);
  }

  @Test
  void pinsAreJoinedToTheirRoadsAndThoseWithNoneAreNamed() throws Exception {
    open("from=44.99,-30", 1100);
    awaitText("notes", "A moved 1.11 km to a road.");
    open("from=40,-30", 1100);
    awaitText("status", "A has no road within 20 km.");
    open("from=45,-30&via=40,-30&to=41,-30", 1100);
    awaitText("status", "Stop 1 and B have no road");
    open("from=44.99,-30&to=45.001,-30.013", 1100);
    awaitText("status", " min ");
    awaitText("notes", "B moved 786 m");
    browser.await("document.querySelectorAll('path.tether').length == 2");
    browser.drag(".pin", 900, 600);
    browser.await("!location.hash.includes('from=44.99,') && location.hash.includes('-30.013')");
  }

  @Test
  void anAvoidedFerryThatIsTakenIsToldAndNamesStayText() throws Exception {
    open(TO_SKERRY, 1100);
    awaitText("steps", NAME);
    assertThat(browser.evaluate(text("#notes")).asText()).doesNotContain("ferry");
    browser.click("input[value=ferry]");
    awaitText("notes", "still takes a ferry");
    assertThat(browser.evaluate("performance.getEntriesByType('resource').map(it => it.name)"))
        .isNotEmpty()
        .allMatch(url -> url.asText().startsWith(viewer.address().toString()));
  }

  @Test
  void aReachTakesUnitsHasAKeyAndLeavesTheRouteAlone() throws Exception {
    open("from=45.002,-29.9995&to=45.002,-29.999", 1100);
    awaitText("status", " min ");
    String route = browser.evaluate(text("#status")).asText();
    for (Map.Entry<String, String> key :
        Map.of("5 min", "5 min", "2;1", "1 min2 min", "1 min 30s, 45 sec", "45 s1 min 30 s")
            .entrySet()) {
      browser.type("#reach", key.getKey() + Browser.ENTER);
      browser.await(text("#reach-key") + " == '" + key.getValue() + "'");
      awaitInside("path.reach", "#map");
    }
    for (String wrong : new String[] {"soon", "-5", "5 km", "0"}) {
      browser.type("#reach", wrong + Browser.ENTER);
      browser.await("decodeURIComponent(location.hash).includes('reach=" + wrong + "&')");
      awaitText("reach-note", "such as 5, 10, 15");
      assertThat(browser.evaluate(text("#status")).asText()).isEqualTo(route);
      browser.await("document.querySelector('path.route') && !document.querySelector('.reach')");
    }
    open(TO_SKERRY + "&reach=1,2", 1100);
    awaitInside("path.reach", "#map");
    screenshot("town");
  }

  @Test
  void onAPhoneThePinsAndASearchsTableAreInSight() throws Exception {
    open(TO_SKERRY, 390);
    awaitText("status", "2.59 km, 18 min 16 s");
    awaitInside(".pin", "#map");
    awaitInside("#status", "aside");
    screenshot("phone");
    browser.click("summary");
    browser.click("option[value=dijkstra]");
    browser.await("document.querySelectorAll('#work tbody tr').length == 2");
    assertThat(browser.evaluate("document.querySelectorAll('#map .active').length").asInt())
        .isZero();
    browser.click("option[value=alt]");
    browser.await("document.querySelectorAll('#map .active').length > 1");
    awaitInside("#work tr", "aside");
  }

  private static void open(String trip, int width) throws Exception {
    browser.open("about:blank");
    browser.resize(width, 720);
    browser.open(viewer.address() + "#" + trip);
  }

  private static String address() throws Exception {
    return browser.evaluate("location.hash").asText();
  }

  private static String scale() throws Exception {
    return browser.evaluate(text(".leaflet-control-scale")).asText();
  }

  private static String text(String selector) {
    return "document.querySelector('" + selector + "').textContent";
  }

  private static void awaitText(String id, String words) throws Exception {
    browser.await(text("#" + id) + ".includes('" + words + "')");
  }

  /** Waits until there are some such elements, and each lies wholly in a frame. */
  private static void awaitInside(String selector, String frame) throws Exception {
    browser.await(
        """
        ((all, frame) => all.length && all.map(each => each.getBoundingClientRect()).every(box =>
          box.left >= frame.left && box.right <= frame.right
            && box.top >= frame.top && box.bottom <= Math.min(frame.bottom, innerHeight) + 1))
        ([...document.querySelectorAll('%s')], document.querySelector('%s').getBoundingClientRect())
        """
            .formatted(selector, frame));
  }

  private void screenshot(String name) throws Exception {
    browser.await(
        "[...document.querySelectorAll('.leaflet-tile')].every(tile => tile.style.opacity == 1)");
    browser.screenshot(
        Browser.SCREENSHOTS.resolve(name + "-" + kind.name().toLowerCase(Locale.ROOT) + ".png"));
  }
}
