/** Routes besides the best one. Internal. */
package cairn.query.alternative;
