package cairn.pipeline.files;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.jspecify.annotations.Nullable;

/**
 * A file to read. Compression is told from the first bytes, never from the name.
 *
 * @param location where it is
 * @param bytes its size as stored
 * @param compression its name in Commons Compress, or null for a plain file
 */
public record InputFile(Location location, long bytes, @Nullable String compression)
    implements Serializable {
  private static final int BUFFER_BYTES = 1 << 16;

  private static final Map<String, String> COMPRESSION_BY_MAGIC =
      Map.of(
          "1f8b", CompressorStreamFactory.GZIP,
          "425a68", CompressorStreamFactory.BZIP2,
          "fd377a585a00", CompressorStreamFactory.XZ,
          "28b52ffd", CompressorStreamFactory.ZSTANDARD,
          "04224d18", CompressorStreamFactory.LZ4_FRAMED);

  public static InputFile at(Location location) {
    try {
      FileStatus status = location.fileSystem().getFileStatus(location.path());
      if (status.isDirectory()) {
        throw location.fault("this is a folder; name a file in it");
      }
      if (status.getLen() == 0) {
        throw location.fault("the file is empty");
      }
      InputFile plain = new InputFile(location, status.getLen(), null);
      String magic = HexFormat.of().formatHex(plain.head(8));
      if (magic.startsWith("504b0304")) {
        throw location.fault("this is a zip archive or a workbook; unpack it, or save it as CSV");
      }
      return COMPRESSION_BY_MAGIC.entrySet().stream()
          .filter(entry -> magic.startsWith(entry.getKey()))
          .map(entry -> new InputFile(location, plain.bytes, entry.getValue()))
          .findAny()
          .orElse(plain);
    } catch (FileNotFoundException e) {
      throw location.fault("no such file");
    } catch (IOException e) {
      throw location.fault("cannot be read: " + e.getMessage());
    }
  }

  /**
   * Returns the files under a folder, in order, but for those that Hadoop takes for hidden and
   * empty ones.
   */
  public static List<InputFile> allIn(Location folder) {
    List<InputFile> files = anyIn(folder);
    if (files.isEmpty()) {
      throw folder.fault("this folder has no files to read");
    }
    return files;
  }

  /** The same, where there may be none. */
  public static List<InputFile> anyIn(Location folder) {
    return list(folder, 1).stream().map(InputFile::at).toList();
  }

  /** Returns the files under a folder without opening them, the empty ones too. */
  public static List<Location> namesIn(Location folder) {
    return list(folder, 0);
  }

  private static List<Location> list(Location folder, int leastBytes) {
    FileStatus[] entries;
    try {
      entries = folder.fileSystem().listStatus(folder.path());
    } catch (IOException e) {
      throw folder.fault("cannot be read: " + e.getMessage());
    }
    Arrays.sort(entries);
    List<Location> files = new ArrayList<>();
    for (FileStatus entry : entries) {
      String name = entry.getPath().getName();
      if (name.startsWith(".") || name.startsWith("_")) {
        continue;
      }
      if (entry.isDirectory()) {
        files.addAll(list(folder.child(name), leastBytes));
      } else if (entry.getLen() >= leastBytes) {
        files.add(folder.child(name));
      }
    }
    return files;
  }

  /** Returns the first bytes of the content: fewer if it is short, or is damaged after them. */
  public byte[] head(int count) {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    try (InputStream in = open()) {
      for (int b; head.size() < count && (b = in.read()) >= 0; ) {
        head.write(b);
      }
    } catch (IOException e) {
      if (head.size() == 0) {
        throw location.fault(explain(e));
      }
    }
    return head.toByteArray();
  }

  /** Opens the content, decompressed. */
  public InputStream open() throws IOException {
    InputStream stored = new BufferedInputStream(openStored(), BUFFER_BYTES);
    if (compression == null) {
      return stored;
    }
    try {
      return new Unpacked(
          new CompressorStreamFactory(true).createCompressorInputStream(compression, stored));
    } catch (CompressorException e) {
      stored.close();
      throw new IOException(e.getCause() == null ? e : e.getCause());
    }
  }

  /** Opens the bytes as they are stored, for reading at any position. */
  public FSDataInputStream openStored() throws IOException {
    return location.fileSystem().open(location.path());
  }

  /** Puts a failure to read the content into the user's terms. */
  public String explain(IOException e) {
    String detail = e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
    return compression == null
        ? "cannot be read" + detail
        : "the compressed data is cut short or damaged" + detail + "; fetch the file again";
  }

  /** Decompressed content, which remembers why it broke off for a parser that does not say. */
  public static final class Unpacked extends FilterInputStream {
    private @Nullable IOException failure;

    private Unpacked(InputStream in) {
      super(in);
    }

    public @Nullable IOException failure() {
      return failure;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try {
        return in.read(into, offset, length);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
  }
}
