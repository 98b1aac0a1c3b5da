package cairn.pipeline.model;

import java.io.Serializable;

/**
 * What turns cost, by a profile. Times and weights are in hundredths; a weight is what a turn adds
 * to the search's measure beyond its time.
 *
 * @param byTime whether a turn's time counts towards its weight
 * @param drivesOnLeft whether turning right crosses the oncoming traffic
 * @param withTraffic the time of a square turn to the near side
 * @param acrossTraffic the time of one to the far side
 * @param giveWay the time to enter or cross a more important road, or a roundabout
 * @param uTurn the time to turn round
 * @param leavingWeight of turning into a less important road, or a ramp
 * @param uTurnWeight of turning round where one could go on
 * @param deadEndWeight of turning round where one cannot
 * @param noRoomWeight of turning round where a long vehicle has no room; zero if it always has
 * @param zoneWeight of entering a private or destination zone
 * @param hairpins whether a turn of over 160 degrees into another road is a U-turn
 */
public record TurnCosts(
    boolean byTime,
    boolean drivesOnLeft,
    int withTraffic,
    int acrossTraffic,
    int giveWay,
    int uTurn,
    int leavingWeight,
    int uTurnWeight,
    int deadEndWeight,
    int noRoomWeight,
    int zoneWeight,
    boolean hairpins)
    implements Serializable {}
