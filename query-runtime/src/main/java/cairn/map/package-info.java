/** A map as searches see it, whatever its format. Internal. */
package cairn.map;
