/** Puts OpenStreetMap change files in order, region by region, and finds those that are missing. */
package cairn.pipeline.ingest.replication;
