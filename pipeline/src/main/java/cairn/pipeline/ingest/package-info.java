/**
 * Stage: tells what kind the inputs are, and reads them. Each kind has a package below this one.
 */
package cairn.pipeline.ingest;
