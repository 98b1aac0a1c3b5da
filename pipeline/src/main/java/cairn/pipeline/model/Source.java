package cairn.pipeline.model;

import cairn.pipeline.files.InputFile;
import java.util.List;

/** Where a build's network comes from. */
public interface Source {
  /** Returns a low guess at the number of vertices, without reading much. */
  long expectedVertices();

  /** Returns something that differs whenever the network might. */
  String fingerprint();

  Network read(PartitionSizes sizes, Diagnostics diagnostics);

  /** Guesses from the size of files alone: hardly any spend more than 2000 bytes on a vertex. */
  static long guessVertices(List<InputFile> files) {
    return files.stream().mapToLong(InputFile::bytes).sum() / 2000;
  }
}
