/** Where the table lies among a file's lines: its header, its row names and its body. */
package org.trimem.io.layout;
