package cairn.storage;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A file. It avoids FileChannel, which closes for every thread when one is interrupted. A handle
 * has one position and so serves one read at a time, so there are a few.
 */
final class FileStorage implements Storage {
  private static final int MOST_HANDLES = 8;
  private static final int SIGNATURE_BYTES = 64;

  private record Handle(RandomAccessFile file, ReentrantLock lock) {}

  private final List<Handle> handles = new ArrayList<>();

  /** Opens all handles now, since the name may soon stand for another file. */
  FileStorage(File name) throws IOException {
    handles.add(new Handle(new RandomAccessFile(name, "r"), new ReentrantLock()));
    try {
      byte[] start = start(handles.get(0).file);
      for (int more = Math.min(MOST_HANDLES, Runtime.getRuntime().availableProcessors());
          more > 1;
          more--) {
        handles.add(new Handle(new RandomAccessFile(name, "r"), new ReentrantLock()));
        // A map starts with its build id, which shows if it has just been replaced.
        if (!Arrays.equals(start, start(handles.get(handles.size() - 1).file))) {
          handles.remove(handles.size() - 1).file.close();
        }
      }
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  @Override
  public long size() throws IOException {
    Handle handle = take();
    try {
      return handle.file.length();
    } finally {
      handle.lock.unlock();
    }
  }

  @Override
  public void read(long position, byte[] into, int offset, int length) throws IOException {
    Handle handle = take();
    try {
      handle.file.seek(position);
      handle.file.readFully(into, offset, length);
    } finally {
      handle.lock.unlock();
    }
  }

  @Override
  public void close() throws IOException {
    for (Handle handle : handles) {
      handle.file.close();
    }
  }

  /** Returns a locked handle: a free one, or else the one that this thread is dealt. */
  @SuppressWarnings("LockNotBeforeTry")
  private Handle take() {
    int own = System.identityHashCode(Thread.currentThread()) % handles.size();
    for (int i = 0; i < handles.size(); i++) {
      Handle handle = handles.get((own + i) % handles.size());
      if (handle.lock.tryLock()) {
        return handle;
      }
    }
    handles.get(own).lock.lock();
    return handles.get(own);
  }

  private static byte[] start(RandomAccessFile file) throws IOException {
    byte[] start = new byte[(int) Math.min(SIGNATURE_BYTES, file.length())];
    file.readFully(start);
    return start;
  }
}
