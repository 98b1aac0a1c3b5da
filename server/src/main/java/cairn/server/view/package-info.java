/** The viewer: a page, and the tiles and routes that it asks for. */
package cairn.server.view;
