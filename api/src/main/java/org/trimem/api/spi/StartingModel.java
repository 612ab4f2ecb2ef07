package org.trimem.api.spi;

import java.util.List;
import org.trimem.api.Parameters;

/** A model that finds its own starts. Without this ability, starts are random. */
public interface StartingModel extends GradientModel {
    /** One or a few starts, the most promising first. Each is carried through the search, so each costs scans. */
    List<Parameters> starts(Task task);
}
