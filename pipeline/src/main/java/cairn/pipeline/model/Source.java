package cairn.pipeline.model;

import cairn.pipeline.files.InputFile;
import java.util.List;

/** Where a build's network comes from. */
public interface Source {
  /** Returns the files that it names; none if it is a program's data set. */
  List<InputFile> files();

  /**
   * Returns a low guess at the number of vertices, without reading much. Hardly any file spends
   * more than 2000 bytes on a vertex.
   */
  default long expectedVertices() {
    return files().stream().mapToLong(InputFile::bytes).sum() / 2000;
  }

  /** Returns something that differs whenever the network might. */
  String fingerprint();

  Network read(PartitionSizes sizes, Diagnostics diagnostics);
}
