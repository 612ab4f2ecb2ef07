/** The paper's experiments, and the rules that turn their runs into verdicts. */
package org.trimem.cli.paper;
