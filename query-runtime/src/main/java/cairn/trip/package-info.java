/** A whole trip: its places, its options, and the searches that answer it. */
@NullMarked
package cairn.trip;

import org.jspecify.annotations.NullMarked;
