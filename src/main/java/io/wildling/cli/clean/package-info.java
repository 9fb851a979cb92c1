/**
 * The work of {@code label}, {@code filter} and {@code split}. A {@link Job} reads each shard, gets
 * a {@link RecordLanguage} on each record, asks the command's {@link Editor} what to write, and
 * counts what it saw in a {@link Census}.
 */
@NullMarked
package io.wildling.cli.clean;

import org.jspecify.annotations.NullMarked;
