package cairn.pipeline.ingest.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, each checked and decompressed as it is asked for. */
final class ChunkPages implements PageReader {
  private final ColumnDescriptor column;
  private final ColumnMetaData chunk;
  private final ByteArrayInputStream in;
  private @Nullable DictionaryPage dictionary;

  ChunkPages(ColumnDescriptor column, ColumnMetaData chunk, byte[] bytes) throws IOException {
    this.column = column;
    this.chunk = chunk;
    in = new ByteArrayInputStream(bytes);
    // Not every writer tells the footer of a dictionary.
    PageHeader first = Util.readPageHeader(in);
    if (first.getType() == PageType.DICTIONARY_PAGE) {
      dictionary =
          new DictionaryPage(
              BytesInput.from(unpacked(body(first), first.getUncompressed_page_size())),
              first.getDictionary_page_header().getNum_values(),
              encoding(first.getDictionary_page_header().getEncoding()));
    } else {
      in.reset();
    }
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    return dictionary;
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        PageHeader header = Util.readPageHeader(in);
        byte[] body = body(header);
        if (header.getType() == PageType.DATA_PAGE
            && header.getData_page_header().getNum_values() > 0) {
          return version1(header, body);
        }
        if (header.getType() == PageType.DATA_PAGE_V2
            && header.getData_page_header_v2().getNum_values() > 0) {
          return version2(header, body);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] body(PageHeader header) throws IOException {
    byte[] body = in.readNBytes(header.getCompressed_page_size());
    if (header.isSetCrc()) {
      CRC32 sum = new CRC32();
      sum.update(body);
      if ((int) sum.getValue() != header.getCrc()) {
        throw new IOException("a page fails its checksum");
      }
    }
    return body;
  }

  /** Its levels are compressed with its values, and each kind has its length before it. */
  private DataPage version1(PageHeader header, byte[] body) throws IOException {
    DataPageHeader data = header.getData_page_header();
    byte[] page = unpacked(body, header.getUncompressed_page_size());
    ByteBuffer lengths = ByteBuffer.wrap(page).order(ByteOrder.LITTLE_ENDIAN);
    Encoding values = encoding(data.getEncoding());
    if (values == Encoding.BYTE_STREAM_SPLIT) {
      int start = column.getMaxRepetitionLevel() > 0 ? Integer.BYTES + lengths.getInt(0) : 0;
      start += column.getMaxDefinitionLevel() > 0 ? Integer.BYTES + lengths.getInt(start) : 0;
      values = interleave(page, start);
    }
    return new DataPageV1(
        BytesInput.from(page),
        data.getNum_values(),
        page.length,
        null,
        encoding(data.getRepetition_level_encoding()),
        encoding(data.getDefinition_level_encoding()),
        values);
  }

  /** Its levels come first, and are never compressed. */
  private DataPage version2(PageHeader header, byte[] body) throws IOException {
    DataPageHeaderV2 data = header.getData_page_header_v2();
    int repetitions = data.getRepetition_levels_byte_length();
    int levels = repetitions + data.getDefinition_levels_byte_length();
    byte[] page = Arrays.copyOfRange(body, levels, body.length);
    if (data.isIs_compressed()) {
      page = unpacked(page, header.getUncompressed_page_size() - levels);
    }
    Encoding values = encoding(data.getEncoding());
    return DataPageV2.uncompressed(
        data.getNum_rows(),
        data.getNum_nulls(),
        data.getNum_values(),
        BytesInput.from(body, 0, repetitions),
        BytesInput.from(body, repetitions, levels - repetitions),
        values == Encoding.BYTE_STREAM_SPLIT ? interleave(page, 0) : values,
        BytesInput.from(page),
        null);
  }

  /**
   * Joins values that were split into a stream for each of their bytes, and returns their new
   * encoding. Parquet before 1.14 does that for floating point alone.
   */
  private Encoding interleave(byte[] page, int start) {
    int width =
        switch (column.getPrimitiveType().getPrimitiveTypeName()) {
          case INT32, FLOAT -> Integer.BYTES;
          case INT64, DOUBLE -> Long.BYTES;
          default -> column.getPrimitiveType().getTypeLength();
        };
    byte[] streams = Arrays.copyOfRange(page, start, page.length);
    int count = streams.length / width;
    for (int stream = 0; stream < width; stream++) {
      for (int value = 0; value < count; value++) {
        page[start + value * width + stream] = streams[stream * count + value];
      }
    }
    return Encoding.PLAIN;
  }

  private byte[] unpacked(byte[] packed, int size) throws IOException {
    return Codecs.decompress(chunk.getCodec(), packed, size);
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }
}
