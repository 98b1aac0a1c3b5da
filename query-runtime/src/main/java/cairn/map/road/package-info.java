/** Roads: edges with their shapes, and the arcs along them. Internal. */
package cairn.map.road;
