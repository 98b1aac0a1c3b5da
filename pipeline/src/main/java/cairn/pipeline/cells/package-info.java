/**
 * Stage: makes each cell of the partition: its graph, its turn tables, its shortcuts and its pages.
 */
package cairn.pipeline.cells;
