/** Routing inside a Spark program: SQL functions, and matrices between data sets. */
package cairn.spark;
