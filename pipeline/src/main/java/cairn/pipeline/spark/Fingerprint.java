package cairn.pipeline.spark;

import cairn.format.file.Header;
import cairn.format.patch.Digests;
import cairn.io.Json;
import cairn.pipeline.files.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import scala.Tuple2;

/** Digests of everything that a stage's result depends on. Never of names, sizes or times alone. */
public final class Fingerprint {
  private static final long CHUNK_BYTES = 64 << 20;

  private Fingerprint() {}

  public static String of(Object... parts) {
    return HexFormat.of()
        .formatHex(
            Digests.sha256().digest(Arrays.deepToString(parts).getBytes(StandardCharsets.UTF_8)));
  }

  /** Reads files whole, in parallel. */
  public static String ofContent(JavaSparkContext spark, List<InputFile> files) {
    return of(ofEach(spark, files));
  }

  /** The same, for each file. */
  public static List<String> ofEach(JavaSparkContext spark, List<InputFile> files) {
    List<Tuple2<InputFile, Long>> chunks = new ArrayList<>();
    for (InputFile file : files) {
      LongStream.iterate(0, at -> at < file.bytes(), at -> at + CHUNK_BYTES)
          .forEach(at -> chunks.add(new Tuple2<>(file, at)));
    }
    Iterator<String> digests =
        Results.collect(Rdds.of(spark, chunks).map(chunk -> ofChunk(chunk._1(), chunk._2())))
            .iterator();
    return files.stream()
        .map(
            file ->
                of(
                    Stream.generate(digests::next)
                        .limit((file.bytes() + CHUNK_BYTES - 1) / CHUNK_BYTES)
                        .toList()))
        .toList();
  }

  /** Covers the jars that hold the stages and the format, since another version may differ. */
  public static String ofCode() throws IOException {

    MessageDigest digest = Digests.sha256();
    for (Class<?> type : List.of(Fingerprint.class, Header.class, Json.class)) {
      URL jar = type.getProtectionDomain().getCodeSource().getLocation();
      try (InputStream in = jar.openStream()) {
        digest.update(in.readAllBytes());
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static String ofChunk(InputFile file, long start) throws IOException {
    MessageDigest digest = Digests.sha256();
    byte[] buffer = new byte[1 << 20];
    long end = Math.min(file.bytes(), start + CHUNK_BYTES);
    try (FSDataInputStream in = file.openStored()) {
      for (long at = start; at < end; at += buffer.length) {
        int length = (int) Math.min(buffer.length, end - at);
        in.readFully(at, buffer, 0, length);
        digest.update(buffer, 0, length);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  public static String ofRows(Dataset<Row> rows) {
    return of(
        rows.schema().json(),
        Results.collect(Rdds.batched(rows.toJSON().toJavaRDD(), 1 << 12).map(batch -> of(batch))));
  }
}
