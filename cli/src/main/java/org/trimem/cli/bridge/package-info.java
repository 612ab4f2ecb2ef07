/**
 * The Java end of the Python and R packages, which keep it running as a child process. It is private to them: each
 * ships with its own jars, so the protocol may change in any release.
 *
 * <p>A {@link org.trimem.cli.bridge.Request} is one line of JSON on standard input. The answer is lines of JSON on
 * standard output, each with an {@code event}: any number of {@code progress}, and then one {@code done} or {@code
 * error}. Whatever is large travels in the request's folder, with numbers in little-endian binary. No request depends on
 * an earlier one, so a package cancels by ending the process, and starts another.
 */
package org.trimem.cli.bridge;
