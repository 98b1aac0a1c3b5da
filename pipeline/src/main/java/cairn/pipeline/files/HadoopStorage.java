package cairn.pipeline.files;

import cairn.storage.Storage;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.io.EOFException;
import java.io.IOException;
import org.apache.hadoop.fs.FSDataInputStream;

/**
 * Lets the runtime read a map wherever Hadoop can. It reads large blocks and keeps the last used,
 * since an object store takes as long for a sector as for a block, and charges for each request.
 */
public final class HadoopStorage implements Storage {
  private static final int BLOCK_BYTES = 1 << 19;
  private static final int MOST_BLOCKS = 64;

  private final FSDataInputStream in;
  private final long size;
  private final Long2ObjectLinkedOpenHashMap<byte[]> blocks = new Long2ObjectLinkedOpenHashMap<>();

  public HadoopStorage(Location file) throws IOException {
    size = file.fileSystem().getFileStatus(file.path()).getLen();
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
      byte[] block = block((position + done) / BLOCK_BYTES);
      int start = (int) ((position + done) % BLOCK_BYTES);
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
      block = new byte[(int) Math.min(BLOCK_BYTES, size - number * BLOCK_BYTES)];
      // A seek, unlike a positioned read, lets a store's stream go on from the last block.
      in.seek(number * BLOCK_BYTES);
      in.readFully(block);
      blocks.put(number, block);
      if (blocks.size() > MOST_BLOCKS) {
        blocks.removeFirst();
      }
    }
    return block;
  }
}
