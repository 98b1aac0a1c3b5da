/**
 * Ways to choose landmarks in a strongly connected graph: those of Goldberg and Werneck, section
 * 6.3, and {@code bounds}. Knows nothing of Spark. Choices only steer, so floats are exact enough.
 */
package cairn.pipeline.landmarks.select;
