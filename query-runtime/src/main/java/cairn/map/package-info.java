/**
 * A map as searches see it, whatever its format: {@link cairn.map.MapReader} and its readers. The
 * packages within are the values that they return. Internal.
 */
package cairn.map;
