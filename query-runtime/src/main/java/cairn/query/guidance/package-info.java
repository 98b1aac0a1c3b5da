/** From a route's edges to the manoeuvres that a person must be told of. Internal. */
package cairn.query.guidance;
