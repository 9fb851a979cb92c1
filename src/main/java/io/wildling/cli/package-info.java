/** The commands. Only {@link io.wildling.cli.Main} is promised to stay. */
@NullMarked
package io.wildling.cli;

import org.jspecify.annotations.NullMarked;
