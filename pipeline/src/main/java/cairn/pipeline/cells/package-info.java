/**
 * Stage: cuts each tile into cells, numbers the vertices by them, and makes each cell's graph, turn
 * tables, shortcuts and pages.
 */
package cairn.pipeline.cells;
