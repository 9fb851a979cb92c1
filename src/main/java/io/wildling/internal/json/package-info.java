/** Finds chosen fields in JSON objects, and says in plain words what is wrong with bad JSON. */
@NullMarked
package io.wildling.internal.json;

import org.jspecify.annotations.NullMarked;
