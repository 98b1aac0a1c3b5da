/** Reads tables as people and spreadsheets save them. Knows nothing of Spark. */
package cairn.io.csv;
