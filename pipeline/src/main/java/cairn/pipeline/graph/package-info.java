/** Algorithms on a graph that fits in memory. Knows nothing of Spark. */
package cairn.pipeline.graph;
