package io.wildling.internal.support;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Words for failures whose own message is only a path, or nothing. */
public final class Problems {
  private Problems() {}

  public static String describe(Throwable failure) {
    if (failure instanceof UncheckedIOException && failure.getCause() != null) {
      return describe(failure.getCause());
    }
    String message = failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      return message + ": no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
      return message + ": is a file, where a folder is needed";
    }
    if (failure instanceof EOFException) {
      return "the file is truncated";
    }
    return message == null ? failure.getClass().getSimpleName() : message;
  }

  /** A user's value, short enough to quote in a message. */
  public static String quote(String value) {
    return '"' + (value.length() > 60 ? value.substring(0, 60) + "…" : value) + '"';
  }
}
