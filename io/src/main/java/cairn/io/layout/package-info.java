/** Lays pages out in a map file, and writes it. A device only reads maps. Internal. */
package cairn.io.layout;
