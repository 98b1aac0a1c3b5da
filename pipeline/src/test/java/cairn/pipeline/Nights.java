package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.MapUpdater;
import cairn.format.patch.PageEdit;
import cairn.io.patch.MapDiff;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.release.ReleaseFolder;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A release folder that is built night after night, and a device that takes each patch. */
final class Nights {
  final Path folder;
  private final PartitionSizes sizes;
  private final List<String> options;

  Nights(Path folder, PartitionSizes sizes, String... options) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.sizes = sizes;
    this.options = List.of(options);
  }

  /** Publishes a release from some inputs or options, and brings the device up to it. */
  BuildReport build(Path first, Object... more) throws IOException {
    BuildReport report = run(first, releases(), Stream.of(more));
    Path map = Path.of(report.map());
    if (Files.exists(device())) {
      MapUpdater.unsigned().patch(device(), map.resolveSibling(ReleaseFolder.PATCH));
      assertThat(device()).hasSameBinaryContentAs(map);
    } else {
      Files.copy(map, device());
    }
    return report;
  }

  Path releases() {
    return folder.resolve("releases");
  }

  Path device() {
    return folder.resolve("device.cairn");
  }

  List<Path> keptFiles() throws IOException {
    try (Stream<Path> files = Files.list(releases().resolve("kept"))) {
      return files.sorted().toList();
    }
  }

  /**
   * Reads all inputs and builds every cell, with nothing kept, and finds the latest map to be just
   * that.
   */
  void checkAgainstWholeReading(BuildReport night, Path first, Object... more) throws IOException {
    Path again = folder.resolve("again.cairn");
    BuildReport whole =
        run(first, again, Stream.concat(Stream.of(more), Stream.of("--previous", device())));
    assertThat(whole.method()).containsEntry("input", "whole").containsEntry("cells", "kept");
    assertThat(whole.counts()).isEqualTo(night.counts());
    assertThat(whole.diagnostics().dropped()).isEqualTo(night.diagnostics().dropped());
    assertThat(changedPages(device(), again).keySet()).containsExactly("summary");
    Map<String, String> properties = new HashMap<>(TestBuilds.load(device()).info().properties());
    properties.remove("release");
    assertThat(TestBuilds.load(again).info().properties()).isEqualTo(properties);
  }

  /** Counts the pages that differ, by section. Padding follows from the rest. */
  static Map<String, Integer> changedPages(Path before, Path after) throws IOException {
    Map<String, Integer> counts = new TreeMap<>();
    try (Storage old = Storage.of(before);
        Storage now = Storage.of(after)) {
      MapDiff diff = new MapDiff(old, now);
      for (int page = 0; page < diff.newHeader().pageCount(); page++) {
        String section = diff.sectionOf(page).orElseThrow().name();
        if (diff.edit(page, true)[0] != PageEdit.SAME && !section.endsWith("padding")) {
          counts.merge(section, 1, Integer::sum);
        }
      }
    }
    return counts;
  }

  private BuildReport run(Path first, Path target, Stream<Object> more) {
    return TestBuilds.run(
        first,
        target,
        sizes,
        Stream.concat(more.map(Object::toString), options.stream()).toArray(String[]::new));
  }
}
