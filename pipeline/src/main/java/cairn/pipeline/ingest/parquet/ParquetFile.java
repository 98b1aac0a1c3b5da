package cairn.pipeline.ingest.parquet;

import cairn.io.BadInputException;
import cairn.pipeline.files.Failures;
import cairn.pipeline.files.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.RecordMaterializer;
import org.apache.parquet.schema.MessageType;

/** One file, whose footer has been read. */
public final class ParquetFile {
  private static final String MAGIC = "PAR1";
  private static final String ENCRYPTED_MAGIC = "PARE";

  /** The footer's length, and the magic. */
  private static final int TAIL_BYTES = 8;

  /** Thrift drops a constant that it does not know, and then misses it, and nothing else. */
  private static final Pattern UNKNOWN_CONSTANT =
      Pattern.compile("Required field '(encoding|codec)' was not present(?!.*:null.*:null)");

  private final InputFile file;
  private final FileMetaData footer;
  private final List<Field> columns;

  private ParquetFile(InputFile file, FileMetaData footer) {
    this.file = file;
    this.footer = footer;
    columns =
        Field.next(footer.getSchema().iterator()).children().stream().map(Field::pruned).toList();
  }

  public static boolean isParquet(InputFile file) {
    return List.of(MAGIC, ENCRYPTED_MAGIC)
        .contains(new String(file.head(4), StandardCharsets.ISO_8859_1));
  }

  public static ParquetFile open(InputFile file) {
    if (!isParquet(file)) {
      throw file.location().fault("not Parquet, as the other files of its folder are");
    }
    if (file.compression() != null) {
      throw unsupported(file, "a Parquet file within " + file.compression(), "unpack it");
    }
    try (FSDataInputStream in = file.openStored()) {
      byte[] tail = read(file, in, file.bytes() - TAIL_BYTES, TAIL_BYTES);
      String magic = new String(tail, Integer.BYTES, 4, StandardCharsets.ISO_8859_1);
      if (magic.equals(ENCRYPTED_MAGIC)) {
        throw unsupported(file, "encrypted Parquet", "write it again without a key");
      }
      if (!magic.equals(MAGIC)) {
        throw file.location()
            .fault("cannot be read as Parquet, and may be cut short: it has no footer");
      }
      int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
      byte[] footer = read(file, in, file.bytes() - TAIL_BYTES - length, length);
      return new ParquetFile(file, Util.readFileMetaData(new ByteArrayInputStream(footer)));
    } catch (IOException | RuntimeException e) {
      throw fault(file, e);
    }
  }

  public List<String> columnNames() {
    return columns.stream().map(Field::name).toList();
  }

  List<RowGroup> rowGroups() {
    return footer.getRow_groups();
  }

  /** Says what is not supported about a column, if anything. */
  Optional<String> obstacle(String name) {
    Stream<String> storage =
        rowGroups().stream()
            .flatMap(group -> group.getColumns().stream())
            .filter(
                chunk ->
                    chunk.isSetMeta_data()
                        && chunk.getMeta_data().getPath_in_schema().get(0).equals(name))
            .flatMap(chunk -> obstacle(chunk).stream());
    return Stream.concat(
            column(name).unsupportedTypes().map(type -> "its type (" + type + ")"), storage)
        .findFirst();
  }

  private static Optional<String> obstacle(ColumnChunk chunk) {
    ColumnMetaData stored = chunk.getMeta_data();
    if (chunk.isSetCrypto_metadata()) {
      return Optional.of("its encryption");
    }
    if (stored.getTotal_compressed_size() >= Integer.MAX_VALUE) {
      return Optional.of("its size, over 2 GB in one row group,");
    }
    return Codecs.supports(stored.getCodec())
        ? Optional.empty()
        : Optional.of("its codec (" + stored.getCodec() + ")");
  }

  /** Reads some columns of a row group. Their stored bytes are held, and decoded row by row. */
  Iterator<Map<String, Object>> rows(RowGroup group, List<String> names) {
    List<Field> fields = names.stream().map(this::column).toList();
    if (fields.isEmpty() || group.getNum_rows() == 0) {
      return Stream.<Map<String, Object>>generate(HashMap::new)
          .limit(group.getNum_rows())
          .iterator();
    }
    try (FSDataInputStream in = file.openStored()) {
      RecordReader<Map<String, Object>> records =
          new ColumnIOFactory(footer.getCreated_by())
              .getColumnIO(new MessageType("row", fields.stream().map(Field::storedType).toList()))
              .getRecordReader(pages(in, group), new Rows(fields));
      return LongStream.range(0, group.getNum_rows()).mapToObj(row -> next(records)).iterator();
    } catch (IOException | RuntimeException e) {
      throw fault(file, e);
    }
  }

  private Field column(String name) {
    return columns.get(columnNames().indexOf(name));
  }

  private Map<String, Object> next(RecordReader<Map<String, Object>> records) {
    try {
      return records.read();
    } catch (RuntimeException e) {
      throw fault(file, e);
    }
  }

  private PageReadStore pages(FSDataInputStream in, RowGroup group) {
    return new PageReadStore() {
      @Override
      public long getRowCount() {
        return group.getNum_rows();
      }

      @Override
      public PageReader getPageReader(ColumnDescriptor column) {
        List<String> path = List.of(column.getPath());
        ColumnMetaData chunk =
            group.getColumns().stream()
                .map(ColumnChunk::getMeta_data)
                .filter(stored -> stored != null && stored.getPath_in_schema().equals(path))
                .findFirst()
                .orElseThrow();
        long dictionary = chunk.getDictionary_page_offset();
        long data = chunk.getData_page_offset();
        long start = dictionary > 0 ? Math.min(dictionary, data) : data;
        try {
          return new ChunkPages(
              column, chunk, read(file, in, start, (int) chunk.getTotal_compressed_size()));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  /** A failure of the file system is not the file's. */
  private static byte[] read(InputFile file, FSDataInputStream in, long start, int length) {
    if (start < 0 || length < 0 || start > file.bytes() - length) {
      throw file.location()
          .fault("cannot be read as Parquet, and may be cut short: a part lies outside the file");
    }
    byte[] bytes = new byte[length];
    try {
      in.readFully(start, bytes);
    } catch (IOException e) {
      throw file.location().fault(file.explain(e));
    }
    return bytes;
  }

  private static BadInputException fault(InputFile file, Exception failure) {
    Throwable cause = Failures.causeOf(failure);
    if (cause instanceof BadInputException known) {
      return known;
    }
    String detail = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return UNKNOWN_CONSTANT.matcher(detail).find()
        ? unsupported(file, "a recent encoding or codec", "write it again with the usual ones")
        : file.location().fault("this Parquet file is damaged: " + BadInputException.quote(detail));
  }

  private static BadInputException unsupported(InputFile file, String what, String remedy) {
    return file.location().fault(what + " is unsupported; " + remedy);
  }

  private static final class Rows extends RecordMaterializer<Map<String, Object>> {
    private final GroupConverter converter;
    private Map<String, Object> row = Map.of();

    Rows(List<Field> fields) {
      converter = Field.structConverter(fields, assembled -> row = assembled);
    }

    @Override
    public Map<String, Object> getCurrentRecord() {
      return row;
    }

    @Override
    public GroupConverter getRootConverter() {
      return converter;
    }
  }
}
