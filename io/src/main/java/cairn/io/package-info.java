/**
 * What the pipeline and the commands share, and no device needs: users' text and keys here, and in
 * the packages within, tables, polygons, and the making of maps and patches. Needs no Spark.
 * Internal.
 */
package cairn.io;
