package cairn.pipeline.files;

import cairn.format.MapFile;
import cairn.format.file.Header;
import cairn.format.file.PageFile;
import cairn.format.pages.PagedReader;
import cairn.map.Summary;
import cairn.storage.MapException;
import cairn.storage.Storage;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;

/**
 * A finished map, which the driver and the executors can each open.
 *
 * @param location where it is
 */
public record StoredMap(Location location) implements Serializable {
  private static final long CACHE_BYTES = 32 << 20;

  /** Reads something from an open map. */
  public interface Reading<T> {
    T from(PageFile file, PagedReader map) throws IOException;
  }

  /** Does something with a map's bytes. */
  public interface Use<T> {
    T of(Storage storage) throws IOException;
  }

  /** Opens the map for one reading. */
  public <T> T read(Reading<T> reading) {
    return use(
        storage -> {
          MapFile file = new MapFile(storage, CACHE_BYTES);
          return reading.from(file.pages(), file.newReader());
        });
  }

  /** Opens the map's bytes for one use. A fault of the map is a {@link BadMapException}. */
  public <T> T use(Use<T> use) {
    try (Storage storage = new HadoopStorage(location)) {
      return use.of(storage);
    } catch (MapException e) {
      throw damaged(e);
    } catch (FileNotFoundException e) {
      throw location.fault("no such file");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads every page, and throws {@link BadMapException} at the first fault. */
  public void verify() {
    read(
        (file, map) -> {
          map.verify(0, 1);
          return map;
        });
  }

  public Summary summary() {
    return read((file, map) -> map.summary());
  }

  public BadMapException damaged(MapException fault) {
    return new BadMapException(location.name() + ": " + fault.getMessage());
  }

  public String buildId() {
    return use(Header::read).buildIdText();
  }
}
