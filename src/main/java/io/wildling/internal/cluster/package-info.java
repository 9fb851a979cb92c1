/**
 * Training and detecting on many machines: all that the Spark adapter needs of the library's
 * insides, behind {@link io.wildling.internal.cluster.Cluster}.
 *
 * <p>Each machine counts its own texts into {@code PartialCounts}. One task for each language
 * merges them into a {@code TrainedLanguage}, and the driver writes those as a model. Merging is
 * exact, so the model is byte for byte that of one machine. What travels is made of plain arrays,
 * which any serializer takes.
 */
@NullMarked
package io.wildling.internal.cluster;

import org.jspecify.annotations.NullMarked;
