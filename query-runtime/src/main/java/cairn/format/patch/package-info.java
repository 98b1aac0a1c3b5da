/** Patches between maps: their format, how they are made and how they are applied. Internal. */
package cairn.format.patch;
