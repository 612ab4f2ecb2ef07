/**
 * Finding plugins, giving them their options, and naming the one at fault.
 *
 * <p>A path holds bundles, each of one jar or of a few that belong together. A bundle gets a module layer or a class
 * loader of its own, so that its faults and its dependencies touch no other. The {@link Catalog} holds what was found.
 */
package org.trimem.core.plugin;
