/**
 * Stage: divides the junctions into tiles, each of which fits one task. With a previous map, it
 * keeps that one's tiles. {@link cairn.pipeline.partition.TilePlan} cuts one tile into cells and
 * parts, when the cells stage asks it to.
 */
package cairn.pipeline.partition;
