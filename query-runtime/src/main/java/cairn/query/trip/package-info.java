/** A whole trip: its places, its options, and the searches that answer it. Internal. */
package cairn.query.trip;
