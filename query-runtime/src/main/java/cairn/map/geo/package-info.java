/** Points, boxes and distances on the globe, in ten-millionths of a degree. Internal. */
package cairn.map.geo;
