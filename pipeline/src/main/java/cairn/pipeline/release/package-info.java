/**
 * Stage: gates a map, and publishes it with its patch, signatures and report in a folder of
 * releases.
 */
package cairn.pipeline.release;
