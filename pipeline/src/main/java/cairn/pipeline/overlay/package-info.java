/** Stage: contracts the parts, from the cells up, which gives the shortcuts across each. */
package cairn.pipeline.overlay;
