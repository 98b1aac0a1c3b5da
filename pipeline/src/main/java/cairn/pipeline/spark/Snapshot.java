package cairn.pipeline.spark;

import cairn.pipeline.files.Location;
import cairn.pipeline.files.OutputFile;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** One object in one file, in a zlib frame whose checksum shows whether the file is whole. */
public final class Snapshot {
  private static final ObjectInputFilter OWN_CLASSES =
      ObjectInputFilter.Config.createFilter(
          "cairn.**;java.lang.*;java.util.*;org.apache.spark.api.java.JavaRDD;!*");

  private Snapshot() {}

  /** Writes an object, with each object in it passed through {@code replace}. */
  public static void write(Location file, Object value, UnaryOperator<Object> replace) {
    OutputFile.write(
        file,
        out -> {
          Deflater framing = new Deflater(Deflater.NO_COMPRESSION);
          DeflaterOutputStream framed = new DeflaterOutputStream(out, framing, 1 << 16);
          ObjectOutputStream objects =
              new ObjectOutputStream(new BufferedOutputStream(framed, 1 << 16)) {
                {
                  enableReplaceObject(true);
                }

                @Override
                protected Object replaceObject(Object part) {
                  return replace.apply(part);
                }
              };
          objects.writeObject(value);
          objects.flush();
          framed.finish();
          framing.end();
          return file;
        });
  }

  @SuppressWarnings("BanSerializableRead")
  public static Object read(Location file, UnaryOperator<Object> resolve) throws IOException {
    try (InputStream in = open(file)) {
      ObjectInputStream objects =
          new ObjectInputStream(in) {
            {
              enableResolveObject(true);
            }

            @Override
            protected Object resolveObject(Object part) {
              return resolve.apply(part);
            }
          };
      objects.setObjectInputFilter(OWN_CLASSES);
      return objects.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }

  public static boolean isWhole(Location file) {
    try (InputStream in = open(file)) {
      return in.transferTo(OutputStream.nullOutputStream()) > 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static InputStream open(Location file) throws IOException {
    return new BufferedInputStream(
        new InflaterInputStream(
            new BufferedInputStream(file.fileSystem().open(file.path()), 1 << 16)),
        1 << 16);
  }
}
