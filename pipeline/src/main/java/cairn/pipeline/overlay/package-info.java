/** Stage: finds the shortcuts across the parts of each level of the partition. */
package cairn.pipeline.overlay;
