package cairn.pipeline.emit;

import cairn.format.file.Header;
import cairn.format.file.Section;
import cairn.format.pages.PageKind;
import cairn.format.patch.Digests;
import cairn.io.layout.MapLayout;
import cairn.io.layout.MapWriter;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.OutputFile;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.kept.Revision;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.model.Metadata;
import cairn.storage.MapException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;

/**
 * A night's map, as it has been written.
 *
 * @param header its header
 * @param changed the pages of the file that may differ from last night's, padding aside
 */
public record RevisedMap(Header header, BitSet changed) {
  private static final int BUFFER_BYTES = 1 << 20;

  /** Streams last night's pages into the new file, with the changed ones in their places. */
  public static RevisedMap write(Revision revision, Metadata metadata, Location target) {
    Header header =
        revision.runHere(
            target,
            (task, file) ->
                write(
                    revision,
                    task,
                    SectionGroup.of(metadata, task.before().idIndex().areTexts()),
                    file));
    BitSet changed = new BitSet();
    for (Section section : header.sections()) {
      revision.changed(Objects.requireNonNull(PageKind.named(section.name()))).stream()
          .forEach(index -> changed.set(section.page(index)));
    }
    return new RevisedMap(header, changed);
  }

  private static Header write(
      Revision revision, RevisionTask task, List<SectionGroup> groups, Location target)
      throws IOException {
    ToIntFunction<SectionGroup> length =
        group ->
            revision
                .pageCount(group.kinds().get(0))
                .orElse(task.before().pageCount(group.kinds().get(0)));
    MapLayout layout = new MapLayout();
    MessageDigest digest = Digests.sha256();
    digest.update(task.headerBefore().buildId());
    boolean same = true;
    for (SectionGroup group : groups) {
      IntArrayList sizes = new IntArrayList();
      for (int index = 0, count = length.applyAsInt(group); index < count; index++) {
        for (PageKind kind : group.kinds()) {
          if (task.isChanged(kind, index)) {
            byte[] page = task.page(kind, index);
            digest.update(
                (kind.sectionName() + " " + index + " " + page.length + " ")
                    .getBytes(StandardCharsets.US_ASCII));
            digest.update(page);
            sizes.add(page.length);
            same = false;
          } else {
            sizes.add(task.bytesBefore(kind, index));
          }
        }
      }
      group.addTo(layout, sizes.toIntArray());
    }
    byte[] buildId =
        same
            ? task.headerBefore().buildId()
            : Arrays.copyOf(digest.digest(), Header.BUILD_ID_BYTES);
    return OutputFile.write(
        target,
        file -> {
          OutputStream out = new BufferedOutputStream(file, BUFFER_BYTES);
          MapWriter writer = layout.begin(out, Header.VERSION, buildId);
          for (SectionGroup group : groups) {
            for (int index = 0, count = length.applyAsInt(group); index < count; index++) {
              for (PageKind kind : group.kinds()) {
                writer.page(page(task, kind, index, revision.previous()));
              }
            }
          }
          Header header = writer.finish();
          out.flush();
          return header;
        });
  }

  /** Blames last night's map for its damage, and not the one that is being written. */
  private static byte[] page(RevisionTask task, PageKind kind, int index, StoredMap previous)
      throws IOException {
    try {
      return task.page(kind, index);
    } catch (MapException e) {
      throw previous.damaged(e);
    }
  }
}
