/**
 * Bytes: {@code file} is the container, {@code pages} the layouts that versions share, {@code v1}
 * and {@code v2} their own, and {@code patch} leads from one map to the next. {@link
 * cairn.format.MapFile} opens a map with the reader for its version. Internal.
 */
package cairn.format;
