/** Users' text and keys, for the pipeline and the commands alike. Needs no Spark. Internal. */
package cairn.io;
