/**
 * Turns a CSV model into tables that fit a budget. {@link io.wildling.internal.compile.Compilation}
 * is the way in; it does the first two steps once, and the others for each size that is asked for.
 *
 * <ol>
 *   <li><b>Read.</b> Each language's counts become probabilities ({@code LanguageTables}, {@code
 *       GramModel}), which a {@code ScriptGatherer} groups by script and then by word or gram. A
 *       word or gram in one language is a <i>posting</i>.
 *   <li><b>Rate.</b> Each posting gets a <i>worth</i>: the mistakes that it prevents for each of
 *       its bytes, times its language's importance. A gram's follows from its own language. A
 *       word's takes all of them, since it depends on whose the word would seem if it were spelled
 *       ({@code WordRater}). The result is a {@code RatedModel}.
 *   <li><b>Cut.</b> {@code Budget} finds the least worth of a gram, and of a word, at which the
 *       tables fit: a {@code Cut}. It asks only for prices, and builds nothing.
 *   <li><b>Build.</b> A {@code ScriptCompiler} lays out what the cut keeps ({@code GramTable},
 *       {@code LexiconBuilder}). The grams' weights are worked out again for those that are left.
 *   <li><b>Calibrate.</b> {@code Calibrator} runs the finished tables on distorted held-out lines,
 *       and fits the confidence to how often they are right. So a small model doubts more.
 * </ol>
 *
 * <p>A model that is cut to some of its languages also reads sketches of those others that could be
 * taken for them ({@code Neighbours}). They go through the same steps with a small importance.
 *
 * <p>The same input gives the same bytes on every machine: threads share out the work but never the
 * order of a sum, and the functions are {@link java.lang.StrictMath}'s.
 */
@NullMarked
package io.wildling.internal.compile;

import org.jspecify.annotations.NullMarked;
