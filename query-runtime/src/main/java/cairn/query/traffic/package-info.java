/** Closures and delays, laid over a map at query time. Internal. */
package cairn.query.traffic;
