package cairn.pipeline.files;

import cairn.storage.Storage;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.io.EOFException;
import java.io.IOException;
import org.apache.hadoop.fs.FSDataInputStream;

/**
 * Lets the runtime read a map wherever Hadoop can. It reads blocks and keeps the last used. They
 * are large on an object store, which takes as long for a sector as for a block, and charges for
 * each request.
 */
public final class HadoopStorage implements Storage {
  private static final int STORE_BLOCK_BYTES = 1 << 19;
  private static final int HDFS_BLOCK_BYTES = 1 << 16;
  private static final int DISK_BLOCK_BYTES = 1 << 14;
  private static final int KEPT_BLOCKS = 64;

  private final FSDataInputStream in;
  private final long size;
  private final int blockBytes;
  private final int keptBlocks;
  private final Long2ObjectLinkedOpenHashMap<byte[]> blocks = new Long2ObjectLinkedOpenHashMap<>();

  public HadoopStorage(Location file) throws IOException {
    this(file, file.fileSystem().getFileStatus(file.path()).getLen(), KEPT_BLOCKS);
  }

  /** Opens a file whose size is known. */
  public HadoopStorage(Location file, long size, int keptBlocks) throws IOException {
    this.size = size;
    this.keptBlocks = keptBlocks;
    blockBytes =
        switch (file.uri().getScheme()) {
          case "file" -> DISK_BLOCK_BYTES;
          case "hdfs", "viewfs" -> HDFS_BLOCK_BYTES;
          default -> STORE_BLOCK_BYTES;
        };
    in = file.fileSystem().open(file.path());
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public synchronized void read(long position, byte[] into, int offset, int length)
      throws IOException {
    if (position + length > size) {
      throw new EOFException("byte " + (position + length) + " is past the end of the file");
    }
    for (int done = 0; done < length; ) {
      byte[] block = block((position + done) / blockBytes);
      int start = (int) ((position + done) % blockBytes);
      int count = Math.min(length - done, block.length - start);
      System.arraycopy(block, start, into, offset + done, count);
      done += count;
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private byte[] block(long number) throws IOException {
    byte[] block = blocks.getAndMoveToLast(number);
    if (block == null) {
      block = new byte[(int) Math.min(blockBytes, size - number * blockBytes)];
      // A seek, unlike a positioned read, lets a store's stream go on from the last block.
      in.seek(number * blockBytes);
      in.readFully(block);
      blocks.put(number, block);
      if (blocks.size() > keptBlocks) {
        blocks.removeFirst();
      }
    }
    return block;
  }
}
