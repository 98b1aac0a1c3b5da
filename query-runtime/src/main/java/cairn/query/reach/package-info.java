/** The roads within a cost of a place. Internal. */
package cairn.query.reach;
