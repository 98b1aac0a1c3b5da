/**
 * What every format version shares: sectors, sections, checksums, columns and the cache. Internal.
 */
package cairn.format.file;
