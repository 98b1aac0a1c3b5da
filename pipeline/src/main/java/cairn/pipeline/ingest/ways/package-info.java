/** Makes a network of ways whose nodes are known, whatever source they came from. */
package cairn.pipeline.ingest.ways;
