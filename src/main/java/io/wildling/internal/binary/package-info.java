/**
 * The binary format that compiled models and const-tables share: a header with a version and a
 * length, little-endian numbers and arrays, and a CRC-32. The reader checks each length against the
 * bytes that are left, so a damaged file cannot exhaust the memory.
 */
@NullMarked
package io.wildling.internal.binary;

import org.jspecify.annotations.NullMarked;
