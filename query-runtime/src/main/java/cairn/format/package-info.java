/** Opens a map file with the reader for its format version. Internal. */
package cairn.format;
