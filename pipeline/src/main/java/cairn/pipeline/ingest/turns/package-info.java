/** Finds the arcs that a turn restriction speaks of. Knows nothing of Spark. */
package cairn.pipeline.ingest.turns;
