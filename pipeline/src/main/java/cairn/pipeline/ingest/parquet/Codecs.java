package cairn.pipeline.ingest.parquet;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4SafeDecompressor;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;
import org.xerial.snappy.Snappy;

/** Decompresses pages. */
final class Codecs {
  /** Neither Snappy nor LZ4 packs better, so a page that claims to is damaged. */
  private static final long MOST_BLOCK_RATIO = 256;

  private static final LZ4SafeDecompressor LZ4 = LZ4Factory.safeInstance().safeDecompressor();

  private Codecs() {}

  static boolean supports(CompressionCodec codec) {
    return codec != CompressionCodec.LZO;
  }

  /** Returns exactly {@code size} bytes. */
  static byte[] decompress(CompressionCodec codec, byte[] packed, int size) throws IOException {
    if (size == 0) { // Some writers store nothing at all for a page of nulls.
      return new byte[0];
    }
    InputStream in = new ByteArrayInputStream(packed);
    byte[] page =
        switch (codec) {
          case UNCOMPRESSED -> packed;
          case GZIP -> drain(new GZIPInputStream(in), size);
          case BROTLI -> drain(new BrotliInputStream(in), size);
          case ZSTD -> drain(new ZstdInputStreamNoFinalizer(in), size);
          case SNAPPY -> snappy(packed, room(packed, size));
          case LZ4, LZ4_RAW -> lz4(packed, room(packed, size), codec == CompressionCodec.LZ4);
          case LZO -> throw new IllegalArgumentException(codec.name());
        };
    expect(page.length == size);
    return page;
  }

  /** Asks for a byte too many, so that the stream reaches its end and its checksum. */
  private static byte[] drain(InputStream in, int size) throws IOException {
    try (in) {
      return in.readNBytes(size + 1);
    }
  }

  private static byte[] room(byte[] packed, int size) throws IOException {
    expect(size <= MOST_BLOCK_RATIO * packed.length);
    return new byte[size];
  }

  private static byte[] snappy(byte[] packed, byte[] page) throws IOException {
    expect(Snappy.uncompressedLength(packed) == page.length);
    Snappy.uncompress(packed, 0, packed.length, page, 0);
    return page;
  }

  /** Under the older name, most writers frame their blocks as Hadoop does, but some do not. */
  private static byte[] lz4(byte[] packed, byte[] page, boolean mayBeFramed) throws IOException {
    ByteBuffer frames = ByteBuffer.wrap(packed);
    if (!mayBeFramed || !isFramed(frames, page.length)) {
      expect(LZ4.decompress(packed, page) == page.length);
      return page;
    }
    for (int done = 0; done < page.length; ) {
      int frameEnd = done + frames.getInt();
      do {
        int length = frames.getInt();
        done += LZ4.decompress(packed, frames.position(), length, page, done);
        frames.position(frames.position() + length);
      } while (done < frameEnd);
    }
    return page;
  }

  /** A frame starts with its size unpacked, and then the size of its first block. */
  private static boolean isFramed(ByteBuffer packed, int size) {
    return packed.limit() > 8
        && Integer.compareUnsigned(packed.getInt(0), size) <= 0
        && Integer.compareUnsigned(packed.getInt(4), packed.limit() - 8) <= 0;
  }

  private static void expect(boolean sizeIsRight) throws IOException {
    if (!sizeIsRight) {
      throw new IOException("a page has not the size that its header gives");
    }
  }
}
