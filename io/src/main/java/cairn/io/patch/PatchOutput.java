package cairn.io.patch;

import cairn.format.file.Checksum;
import cairn.format.file.Sector;
import cairn.format.patch.PatchHeader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes the body of a patch: edits, deflated, in sectors that each end in a checksum. */
public final class PatchOutput {
  private final OutputStream file;
  private final Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION);
  private final DeflaterOutputStream body;
  private final byte[] sector = new byte[Sector.BYTES];
  private int filled;
  private int sectorNumber = 1;

  PatchOutput(OutputStream file, PatchHeader header) throws IOException {
    this.file = file;
    file.write(header.toBytes());
    OutputStream sectors =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            put(b);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            for (int i = 0; i < length; i++) {
              put(bytes[offset + i]);
            }
          }
        };
    body = new DeflaterOutputStream(sectors, deflater);
  }

  /** Returns about how many bytes some edits would add to a patch. */
  public static long deflatedBytes(byte[] edits) {
    Deflater trial = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    trial.setInput(edits);
    trial.finish();
    byte[] buffer = new byte[1 << 12];
    long bytes = 0;
    while (!trial.finished()) {
      bytes += trial.deflate(buffer);
    }
    trial.end();
    return bytes;
  }

  public void write(byte[] bytes) throws IOException {
    body.write(bytes);
  }

  public void finish() throws IOException {
    body.finish();
    deflater.end();
    while (filled > 0) {
      put(0);
    }
  }

  private void put(int b) throws IOException {
    sector[filled++] = (byte) b;
    if (filled == PatchHeader.PAYLOAD_BYTES) {
      Checksum.seal(sector, 0, Sector.BYTES, sectorNumber++);
      file.write(sector);
      filled = 0;
    }
  }
}
