/** The answer that the commands and the server both give, and its JSON. */
@NullMarked
package io.wildling.cli.answer;

import org.jspecify.annotations.NullMarked;
