/** An evaluation as terminal tables, CSV files and a web page. */
@NullMarked
package io.wildling.internal.eval.report;

import org.jspecify.annotations.NullMarked;
