package cairn.pipeline.cells;

import cairn.pipeline.partition.TileGraph;

/** A tile whose cells are settled, before it knows the vertices of other tiles. */
interface DraftTile {
  TileGraph graph();

  /** Returns the new number of the vertex at each place in the tile. */
  int[] numbering(int firstCell);
}
