package cairn.pipeline.ingest.osmfile;

import cairn.io.BadInputException;
import cairn.pipeline.files.InputFile;
import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdException;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import org.apache.hadoop.fs.FSDataInputStream;

/**
 * Where one block of a PBF file lies. Every size is checked against the format's limits before
 * anything of that size is allocated.
 *
 * @param type "OSMHeader", "OSMData", or something to skip
 * @param position its first byte, after its header
 * @param size its bytes as stored
 */
record Blob(String type, long position, int size) implements Serializable {
  private static final int MAX_HEADER_BYTES = 64 << 10;
  private static final int MAX_BYTES = 32 << 20;

  /** Reads the header that starts at a position. */
  static Blob at(InputFile file, FSDataInputStream in, long position) throws IOException {
    int headerSize = ByteBuffer.wrap(bytes(file, in, position, Integer.BYTES)).getInt();
    limit(file, position, "a blob header", headerSize, MAX_HEADER_BYTES);
    try {
      Fileformat.BlobHeader header =
          Fileformat.BlobHeader.parseFrom(bytes(file, in, position + Integer.BYTES, headerSize));
      limit(file, position, "a blob", header.getDatasize(), MAX_BYTES);
      Blob blob =
          new Blob(header.getType(), position + Integer.BYTES + headerSize, header.getDatasize());
      present(file, blob.end());
      return blob;
    } catch (InvalidProtocolBufferException e) {
      throw damaged(file, position, "a blob header cannot be read");
    }
  }

  long end() {
    return position + size;
  }

  /** Returns the content, decompressed. */
  byte[] read(InputFile file, FSDataInputStream in) throws IOException {
    byte[] stored = bytes(file, in, position, size);
    try {
      Fileformat.Blob blob = Fileformat.Blob.parseFrom(stored);
      if (blob.hasRaw()) {
        return blob.getRaw().toByteArray();
      }
      limit(file, position, "an unpacked blob", blob.getRawSize(), MAX_BYTES);
      byte[] content = new byte[blob.getRawSize()];
      if (unpack(file, blob, content) != content.length) {
        throw damaged(file, position, "a blob does not unpack to the size that it declares");
      }
      return content;
    } catch (IOException | LZ4Exception | ZstdException e) {
      throw damaged(file, position, "a blob cannot be unpacked");
    }
  }

  static BadInputException damaged(InputFile file, long position, String fault) {
    return file.location()
        .fault("damaged at byte " + position + ": " + fault + "; fetch the file again");
  }

  private long unpack(InputFile file, Fileformat.Blob blob, byte[] content) throws IOException {
    if (blob.hasZlibData()) {
      Inflater inflater = new Inflater();
      try (InputStream zlib =
          new InflaterInputStream(blob.getZlibData().newInput(), inflater, 1 << 16)) {
        return zlib.readNBytes(content, 0, content.length) + (zlib.read() < 0 ? 0L : 1L);
      } finally {
        inflater.end();
      }
    }
    if (blob.hasLz4Data()) {
      return LZ4Factory.safeInstance()
          .safeDecompressor()
          .decompress(blob.getLz4Data().toByteArray(), content);
    }
    if (blob.hasZstdData()) {
      return Zstd.decompress(content, blob.getZstdData().toByteArray());
    }
    throw file.location()
        .fault(
            "the blob at byte "
                + position
                + " is not raw, zlib, lz4 or zstd; rewrite the file with 'osmium cat'");
  }

  private static void limit(InputFile file, long position, String what, int size, int most) {
    if (size < 0 || size > most) {
      throw damaged(
          file,
          position,
          what
              + " claims "
              + Integer.toUnsignedString(size)
              + " bytes, past the format's limit of "
              + most);
    }
  }

  private static void present(InputFile file, long end) {
    if (end > file.bytes()) {
      throw file.location()
          .fault(
              "truncated: it ends at byte "
                  + file.bytes()
                  + ", inside a blob that runs to "
                  + end
                  + "; fetch it again");
    }
  }

  private static byte[] bytes(InputFile file, FSDataInputStream in, long position, int count)
      throws IOException {
    present(file, position + count);
    byte[] bytes = new byte[count];
    in.readFully(position, bytes);
    return bytes;
  }
}
