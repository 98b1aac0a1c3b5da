package cairn.io.csv;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Tells UTF-8 from UTF-16, by a byte-order mark or else by the zero bytes that ASCII leaves. */
public final class TextDecoding {
  /** What stands in the text for bytes that its encoding does not allow. No real text has it. */
  static final char UNKNOWN = '\uffff';

  private TextDecoding() {}

  public static BufferedReader open(InputStream in) throws IOException {
    return open(in, StandardCharsets.UTF_8);
  }

  /** Reads a text through, and tells whether most of what is not ASCII is not Unicode either. */
  public static boolean isCodePage(InputStream in) throws IOException {
    BufferedReader text = open(in);
    char[] block = new char[1 << 13];
    long unknownOverKnown = 0;
    for (int length; (length = text.read(block)) >= 0; ) {
      for (int i = 0; i < length; i++) {
        unknownOverKnown += block[i] == UNKNOWN ? 1 : block[i] > 0x7f ? -1 : 0;
      }
    }
    return unknownOverKnown > 0;
  }

  /** A code page cannot be told from the bytes; it holds unless they show that they are Unicode. */
  static BufferedReader open(InputStream in, Charset unmarked) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(in);
    bytes.mark(3);
    int first = bytes.read();
    int second = bytes.read();
    int third = bytes.read();
    bytes.reset();
    Charset charset = unmarked;
    if (first == 0xef && second == 0xbb && third == 0xbf) {
      charset = StandardCharsets.UTF_8;
    } else if ((first == 0xff && second == 0xfe) || (first > 0 && second == 0)) {
      charset = StandardCharsets.UTF_16LE;
    } else if ((first == 0xfe && second == 0xff) || (first == 0 && second > 0)) {
      charset = StandardCharsets.UTF_16BE;
    }
    BufferedReader text =
        new BufferedReader(
            new InputStreamReader(
                bytes,
                charset
                    .newDecoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE)
                    .replaceWith(String.valueOf(UNKNOWN))));
    text.mark(1);
    if (text.read() != '\ufeff') {
      text.reset();
    }
    return text;
  }
}
