package cairn.format.pages;

import cairn.format.file.PageLoader;
import cairn.format.file.PageReader;
import java.io.IOException;
import java.util.function.ToIntFunction;

/**
 * A decoded form of a section's pages, which the cache keeps. Each is a constant, so finding a page
 * in the cache allocates nothing.
 *
 * @param form the class of its values
 * @param kind the section
 * @param secondary whether it is a second form of those pages, kept apart from the first
 * @param maker what makes the value for a page
 * @param bytes how much heap a value takes
 */
public record PageType<T>(
    Class<T> form,
    PageKind kind,
    boolean secondary,
    PageType.Maker<T> maker,
    ToIntFunction<T> bytes) {

  /** Makes the value for a page, with or without reading it. */
  public interface Maker<T> {
    T make(PagedReader map, int index) throws IOException;
  }

  /** Decodes a page, given its place in its section. */
  public interface Decoder<T> {
    T decode(PageReader page, int index, PagedReader map);
  }

  public static <T> PageType<T> of(
      Class<T> form, PageKind kind, Decoder<T> decoder, ToIntFunction<T> bytes) {
    return new PageType<>(
        form,
        kind,
        false,
        (map, index) -> map.read(kind, index, page -> decoder.decode(page, index, map)),
        bytes);
  }

  /** Returns a type whose pages can be decoded with no knowledge of the map. */
  public static <T> PageType<T> plain(
      Class<T> form, PageKind kind, PageLoader.Decoder<T> decoder, ToIntFunction<T> bytes) {
    return new PageType<>(form, kind, false, (map, index) -> map.read(kind, index, decoder), bytes);
  }

  public PageType<T> asSecondary() {
    return new PageType<>(form, kind, true, maker, bytes);
  }
}
