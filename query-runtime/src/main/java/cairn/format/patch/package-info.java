/** The format of patches and signatures, and how a device safely replaces its map. Internal. */
package cairn.format.patch;
