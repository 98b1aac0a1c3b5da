/**
 * Plumbing, not a stage: how stages move, cache and checkpoint data. A data set has one element in
 * each partition, made of primitive arrays, so Spark handles thousands of objects where the graph
 * has millions of arcs. The number of partitions follows from the data and never from the cluster,
 * so neither does the map.
 */
package cairn.pipeline.spark;
