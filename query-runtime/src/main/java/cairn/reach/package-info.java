/** The roads within a cost of a place. Internal. */
package cairn.reach;
