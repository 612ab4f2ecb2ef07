/** Walks a Parquet file's footer and pages, which Apache Parquet decodes. Its own file reader would bring in Hadoop. */
@NullMarked
package org.trimem.reader.parquet;

import org.jspecify.annotations.NullMarked;
