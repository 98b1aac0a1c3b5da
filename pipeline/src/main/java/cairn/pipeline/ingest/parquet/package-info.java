/**
 * Parquet files as rows of plain values.
 *
 * <p>Spark 3.5's reader refuses much of what DuckDB and Arrow write, and a job cannot replace its
 * cluster's. So footers and pages are walked here, and Parquet's library decodes the values.
 */
package cairn.pipeline.ingest.parquet;
