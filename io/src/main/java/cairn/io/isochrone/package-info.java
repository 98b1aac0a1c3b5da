/** Polygons around the roads that are within reach. */
package cairn.io.isochrone;
