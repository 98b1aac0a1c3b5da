/**
 * Stage: finds the main shortcuts, has the executors encode the pages, and streams them into one
 * file.
 */
package cairn.pipeline.emit;
