/**
 * An evaluation as terminal text, CSV files and a web page. The terminal and the page take their
 * sentences from {@code Advice}, their tables from {@code Tables}, and the explanation of each
 * column from {@code Glossary}, so that the two say the same.
 */
@NullMarked
package io.wildling.internal.eval.report;

import org.jspecify.annotations.NullMarked;
