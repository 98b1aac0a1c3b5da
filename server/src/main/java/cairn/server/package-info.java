/** The HTTP server behind {@code cairn serve} and {@code cairn view}. Internal. */
package cairn.server;
