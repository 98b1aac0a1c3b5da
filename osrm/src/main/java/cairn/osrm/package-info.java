/** OSRM's HTTP API, without the HTTP. Start at {@link cairn.osrm.Osrm}. */
package cairn.osrm;
