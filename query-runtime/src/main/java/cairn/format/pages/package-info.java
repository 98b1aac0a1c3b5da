/**
 * Page layouts that are not joined to one format version. Each is one class that writes and reads
 * it. Internal.
 */
package cairn.format.pages;
