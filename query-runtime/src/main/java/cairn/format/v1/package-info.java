/**
 * Format 1: cells, regions of consecutive cells, and thinned copies of regions above them.
 * Internal.
 */
package cairn.format.v1;
