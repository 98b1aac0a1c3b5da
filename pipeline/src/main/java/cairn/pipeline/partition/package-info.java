/**
 * Stage: divides the network into tiles that each fit one task, grows cells and regions with small
 * cuts in each tile, and renumbers the vertices by them. With a previous map, it keeps that one's.
 */
package cairn.pipeline.partition;
