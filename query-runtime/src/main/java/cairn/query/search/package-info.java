/**
 * Shortest paths between vertices: up a contraction hierarchy, over a multilevel overlay with the
 * ALT potentials of Goldberg and Werneck, or by Dijkstra's algorithm. Internal.
 */
package cairn.query.search;
