/** Stage: chooses each island's landmarks and measures their distances, on the overlay graph. */
package cairn.pipeline.landmarks;
