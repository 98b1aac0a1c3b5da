package cairn.pipeline;

import cairn.pipeline.ingest.osm.KeptOsm;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A whole input.
 *
 * @param network its roads
 * @param diagnostics what the importer has to say
 * @param elements what is kept of it for the next night, if anything
 */
record Ingested(Network network, Diagnostics diagnostics, @Nullable KeptOsm elements)
    implements Serializable {}
