package org.trimem.core.select;

/** Marks a choice in the {@link Repertoire} that only a fit which allows for outliers makes. Maximum likelihood has none. */
public interface ForOutliers {}
