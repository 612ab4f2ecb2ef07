package org.trimem.core.plugin;

/** Marks a built-in plugin whose name a user's plugin may have had first. The user's then takes its place. */
public interface Replaceable {}
