/**
 * Everything that answers a question, through {@link cairn.map}. From the bottom: {@code traffic}
 * changes weights; {@code search} finds paths between vertices; {@code snap} joins places to those;
 * {@code alternative}, {@code matrix}, {@code reach} and {@code guidance} build on both; and {@code
 * trip} puts a whole query together for the API. Only {@code trip} reaches below the map, to open
 * its file. Internal.
 */
package cairn.query;
