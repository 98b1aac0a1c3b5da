/**
 * Searches on a multilevel overlay, steered by the ALT potentials of Goldberg and Werneck.
 * Internal.
 */
package cairn.query.search;
