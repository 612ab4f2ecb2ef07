/** What a simulation study needs beside the fit: its threads, and the advantages that only a known truth can give. */
package org.trimem.core.study;
