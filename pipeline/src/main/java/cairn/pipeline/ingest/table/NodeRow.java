package cairn.pipeline.ingest.table;

import java.io.Serializable;
import java.util.Set;

/**
 * One row of a table of vertices.
 *
 * @param origin where it came from
 * @param id its id
 * @param shape its point
 * @param remarks what else is so
 */
record NodeRow(Origin origin, String id, Shape shape, Set<Remark> remarks)
    implements Serializable {}
