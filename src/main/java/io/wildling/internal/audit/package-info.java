/**
 * Finds the rows of a labelled file whose label is probably wrong.
 *
 * <p>An {@code Audit} reads the file twice: once to count its labels, and once to detect each row.
 * The {@code LabelChecker} expects the file's own languages, so that a short text is not suspected
 * of being in some rare one. It rules none out, so that a clear text in any other is still found.
 * Only the surest findings are kept, in fixed memory.
 */
@NullMarked
package io.wildling.internal.audit;

import org.jspecify.annotations.NullMarked;
