/** From places to the search's terminals, and from its path back to roads. Internal. */
package cairn.query.snap;
