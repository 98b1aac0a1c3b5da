package cairn.pipeline.ingest.profile;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.map.road.RoadTraits;
import cairn.map.road.SizeLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The tables beside this class, whose first lines say how to read them. */
class LimitsAndTollsTest {
  private static final Map<String, Rules> RULES = new HashMap<>();

  @BeforeAll
  static void read() throws IOException {
    Profile.BUILT_IN.forEach(name -> RULES.put(name, new Rules(Profile.builtIn(name))));
    String rigid =
        Profile.text("truck")
            .replace("= hgv_articulated ", "= ")
            .replace("vehicle.weight = 40", "vehicle.weight = 7")
            .replace("vehicle.length = 16.5", "vehicle.length = 8");
    RULES.put(
        "rigid",
        new Rules(
            Profile.read(
                "rigid", new ByteArrayInputStream(rigid.getBytes(StandardCharsets.UTF_8)))));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvFileSource(resources = "ways.txt", delimiterString = " : ")
  void ways(String profile, String tags, String ahead, String back) {
    Map<String, String> all = new HashMap<>(Map.of("highway", "primary"));
    all.putAll(tags(tags));
    WayUse use = RULES.get(profile).way(1, all);
    assertThat(
            Stream.of(false, true)
                .map(
                    against ->
                        RulesTest.describe(use.travel(against))
                            + (use.travel(against).isOpen()
                                ? describe(use.way().signage().along(against))
                                : "")))
        .containsExactly(ahead, back.equals("same") ? ahead : back);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvFileSource(resources = "nodes.txt", delimiterString = " : ")
  void nodes(String profile, String tags, String ahead, String back) {
    NodeUse use = RULES.get(profile).node(tags(tags));
    assertThat(Stream.of(use.ahead(), use.back()).map(traits -> use.access() + describe(traits)))
        .containsExactly(ahead, back.equals("same") ? ahead : back);
  }

  private static Map<String, String> tags(String text) {
    return Stream.of(text.split(" \\+ "))
        .map(tag -> tag.split("=", 2))
        .collect(Collectors.toMap(tag -> tag[0], tag -> tag[1]));
  }

  private static String describe(RoadTraits traits) {
    return (traits.kinds() == RoadTraits.TOLL ? " toll" : "")
        + describe(traits.limits())
        + (traits.throughLimits().equals(SizeLimits.NONE)
            ? ""
            : " through" + describe(traits.throughLimits()));
  }

  private static String describe(SizeLimits limits) {
    return " h%d w%d l%d kg%d"
        .formatted(limits.height(), limits.width(), limits.length(), limits.weight())
        .replaceAll(" [a-z]+0", "");
  }
}
