/** Reads the segments of Overture's transportation theme. */
package cairn.pipeline.ingest.overture;
