/**
 * A whole query: the open map, its places and options, the searches that answer it, and its result
 * in the map's own units. Internal.
 */
package cairn.query.trip;
