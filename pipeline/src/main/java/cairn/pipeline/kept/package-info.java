/**
 * What one night keeps for the next, and the map that it revises. Files are written once, and every
 * block that is read is checked. No map depends on how the blocks are spread over the files.
 */
package cairn.pipeline.kept;
