/** The HTTP server behind {@code wildling serve}. */
@NullMarked
package io.wildling.cli.http;

import org.jspecify.annotations.NullMarked;
