/** Finding plugins by name, and giving them their options. */
package org.trimem.core.plugin;
