package cairn.format.pages;

import cairn.format.file.MalformedPageException;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The {@link Summary} of a map. */
public final class SummaryPage {
  private SummaryPage() {}

  public static byte[] write(Summary summary) {
    Map<String, String> sorted = new TreeMap<>(summary.properties());
    return new PageWriter()
        .column(
            summary.vertexCount(),
            summary.arcCount(),
            summary.landmarkCount(),
            summary.leastId(),
            summary.greatestId(),
            summary.costDecimals(),
            summary.flags(),
            summary.regionBits())
        .texts(new ArrayList<>(sorted.keySet()))
        .texts(new ArrayList<>(sorted.values()))
        .toBytes();
  }

  public static Summary read(PageReader page) {
    long[] numbers = page.column(8);
    List<String> keys = page.texts();
    List<String> values = page.texts();
    MalformedPageException.check(keys.size() == values.size(), "a property has no value");
    Map<String, String> properties = new TreeMap<>();
    for (int i = 0; i < keys.size(); i++) {
      properties.put(keys.get(i), values.get(i));
    }
    return new Summary(
        numbers[0],
        numbers[1],
        PageReader.below(numbers[2], Summary.MAX_LANDMARKS + 1),
        numbers[3],
        numbers[4],
        PageReader.below(numbers[5], 10),
        (int) numbers[6],
        PageReader.below(numbers[7], 9),
        properties);
  }
}
