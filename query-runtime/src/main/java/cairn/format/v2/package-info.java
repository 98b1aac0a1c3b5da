/**
 * Format 2: a nested partition whose parts are contracted, and roads whose turns count. Internal.
 */
package cairn.format.v2;
