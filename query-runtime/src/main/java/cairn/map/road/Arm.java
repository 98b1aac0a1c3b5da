package cairn.map.road;

/**
 * One of the roads that meet at a junction, as a traveller who has come there sees it.
 *
 * @param edge the road, without its arcs
 * @param backward whether one leaves along it against its line
 * @param outbound whether anyone may leave along it
 * @param allowed whether this traveller may, turn restrictions heeded
 * @param inbound whether anyone may arrive along it
 */
public record Arm(
    Edge edge, boolean backward, boolean outbound, boolean allowed, boolean inbound) {}
