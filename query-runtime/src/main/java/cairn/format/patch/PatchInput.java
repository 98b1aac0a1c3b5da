package cairn.format.patch;

import cairn.format.file.Checksum;
import cairn.format.file.Sector;
import cairn.storage.MapException;
import cairn.storage.Storage;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Reads the deflated body of a patch, checking each sector before it is used. */
final class PatchInput implements Closeable {
  private final Storage file;
  private final Inflater inflater = new Inflater();
  private final byte[] sector = new byte[Sector.BYTES];
  private final byte[] inflated = new byte[4096];
  private long position;
  private int next;
  private int limit;

  PatchInput(Storage file) {
    this.file = file;
  }

  long number() throws IOException {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int b = oneByte();
      value |= (b & 127L) << shift;
      if (b < 128) {
        return value;
      }
    }
    throw damaged("a number is too long");
  }

  /** Reads a number that must lie from zero to the given most. */
  int count(long most) throws IOException {
    long value = number();
    if (value < 0 || value > most) {
      throw damaged("a count is out of range");
    }
    return (int) value;
  }

  /** Grows its buffer only as bytes arrive, whatever count was claimed. */
  byte[] bytes(int count) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < count; i++) {
      bytes.write(oneByte());
    }
    return bytes.toByteArray();
  }

  void skipRest() throws IOException {
    while (refill()) {
      next = limit;
    }
  }

  void expectEnd() throws IOException {
    if (next < limit || refill() || position + Sector.BYTES != file.size()) {
      throw damaged("it goes on past its end");
    }
  }

  MapException damaged(String fault) {
    return Sector.damaged(position, "in the patch, " + fault);
  }

  @Override
  public void close() {
    inflater.end();
  }

  private int oneByte() throws IOException {
    if (next == limit && !refill()) {
      throw damaged("the pages end too soon");
    }
    return inflated[next++] & 0xff;
  }

  private boolean refill() throws IOException {
    try {
      next = 0;
      for (limit = inflater.inflate(inflated);
          limit == 0 && !inflater.finished();
          limit = inflater.inflate(inflated)) {
        readSector();
      }
      return limit > 0;
    } catch (DataFormatException e) {
      throw damaged("the data cannot be unpacked");
    }
  }

  private void readSector() throws IOException {
    position += Sector.BYTES;
    if (position + Sector.BYTES > file.size()) {
      throw damaged("the file is cut short");
    }
    file.read(position, sector, 0, Sector.BYTES);
    if (!Checksum.holds(sector, 0, Sector.BYTES, (int) (position / Sector.BYTES))) {
      throw damaged("a checksum fails");
    }
    inflater.setInput(sector, 0, PatchHeader.PAYLOAD_BYTES);
  }
}
