package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.model.PartitionSizes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Releases on a store whose rename is a copy and a delete, watched by a reader at every step. */
class ObjectStoreTest {
  private static final AtomicInteger LOOKS = new AtomicInteger();
  private static final List<Throwable> FAULTS = Collections.synchronizedList(new ArrayList<>());

  @TempDir static Path folder;

  /** Local files under the scheme "bucket". A new object shows only once it has been closed. */
  public static final class Bucket extends LocalStore {
    @Override
    public URI getUri() {
      return URI.create("bucket:///");
    }

    @Override
    OutputStream start(Path file) {
      return new ByteArrayOutputStream() {
        @Override
        public void close() throws IOException {
          put(file, toByteArray());
        }
      };
    }

    @Override
    public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
        throws IOException {
      byte[] content = Files.readAllBytes(pathToFile(from).toPath());
      delete(to, false);
      put(pathToFile(to).toPath(), content);
      return delete(from, false);
    }

    @Override
    public boolean delete(org.apache.hadoop.fs.Path path, boolean recursive) throws IOException {
      synchronized (LOOKS) {
        boolean deleted = super.delete(path, recursive);
        look();
        return deleted;
      }
    }

    private static void put(Path file, byte[] content) throws IOException {
      synchronized (LOOKS) {
        Files.createDirectories(file.getParent());
        Files.move(
            Files.write(folder.resolve("upload"), content), file, StandardCopyOption.ATOMIC_MOVE);
        look();
      }
    }
  }

  @Test
  void aReaderAlwaysFindsAWholeReleaseThoughRunsOverlap() throws Exception {
    TestBuilds.spark().hadoopConfiguration().set("fs.bucket.impl", Bucket.class.getName());
    Path input =
        Files.writeString(
            folder.resolve("g.gr"), TestGraph.random(1, 200, random -> random.nextInt(9)).dimacs());
    Supplier<String> night =
        () ->
            (String)
                TestBuilds.run(
                        input,
                        "bucket://" + folder.resolve("releases"),
                        PartitionSizes.DEFAULT,
                        "--keep",
                        "3")
                    .release()
                    .get("name");
    night.get();
    CompletableFuture<String> other = CompletableFuture.supplyAsync(night);
    TreeSet<String> names = new TreeSet<>(List.of(night.get(), other.get()));
    assertThat(folder.resolve("releases/latest")).hasContent(names.last());
    Collections.addAll(names, night.get(), "latest", "kept");
    assertThat(folder.resolve("releases").toFile().list())
        .containsExactlyInAnyOrderElementsOf(names);
    assertThat(LOOKS).hasValueGreaterThan(20);
    assertThat(FAULTS).isEmpty();
  }

  /** Does what a reader does, from the first release on. */
  private static void look() {
    Path pointer = folder.resolve("releases/latest");
    if (LOOKS.get() > 0 || Files.exists(pointer)) {
      LOOKS.incrementAndGet();
      try {
        Path release = pointer.resolveSibling(Files.readString(pointer).strip());
        assertThat(release.resolve("report.json"))
            .content()
            .contains(TestBuilds.load(release.resolve("map.cairn")).info().buildId());
      } catch (IOException | AssertionError e) {
        FAULTS.add(e);
      }
    }
  }
}
