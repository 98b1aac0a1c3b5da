package cairn.map.road;

import cairn.map.graph.Vertex;

/**
 * An arc of the graph along an {@link Edge}: a turn into the edge, and then the edge. Where turns
 * count, one direction of an edge has an arc from each vertex that may turn into it.
 *
 * @param backward whether it runs against the edge's line
 * @param tail where it starts; {@link Vertex#NONE} if it is only for trips that start on the edge
 * @param head where it ends
 * @param weight of driving the edge, with the profile's preferences
 * @param cost of driving the edge, as it is reported
 * @param centiseconds how long the edge takes, or zero in a map that does not know
 * @param turnWeight of the turn, penalties included
 * @param turnCentiseconds how long the turn takes
 */
public record Arc(
    boolean backward,
    int tail,
    int head,
    long weight,
    long cost,
    long centiseconds,
    long turnWeight,
    long turnCentiseconds) {}
