/** The Bonsai trie, and the linked trie that it is measured against. */
@NullMarked
package io.wildling.internal.train.trie;

import org.jspecify.annotations.NullMarked;
