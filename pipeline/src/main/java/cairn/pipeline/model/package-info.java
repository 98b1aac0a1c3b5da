/** What every importer produces, and the later stages consume. */
package cairn.pipeline.model;
