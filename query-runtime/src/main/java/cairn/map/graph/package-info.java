/** The vocabulary that the reader and the builder share: vertices, arcs and cells. Internal. */
package cairn.map.graph;
