/** From each of many sources to many targets. Internal. */
package cairn.query.matrix;
