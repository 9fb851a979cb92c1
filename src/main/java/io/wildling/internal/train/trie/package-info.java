/**
 * The Bonsai trie (Darragh, Cleary and Witten 1993), which holds the counts of training in little
 * memory. It is a hash table of nodes without pointers: a node's key is its parent and its letter,
 * and a slot stores only the bits that its address does not imply.
 */
@NullMarked
package io.wildling.internal.train.trie;

import org.jspecify.annotations.NullMarked;
