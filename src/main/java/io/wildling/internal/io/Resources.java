package io.wildling.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.PrivilegedAction;

/** Files inside the jar. One that is missing or damaged is a fault of the packaging. */
public final class Resources {
  /** Reads a resource. */
  public interface Use<T> {
    T apply(URL resource) throws IOException;
  }

  /** A class and not a lambda, whose first use would delay the first answer. */
  private static final class Bytes implements Use<byte[]> {
    @Override
    public byte[] apply(URL resource) throws IOException {
      try (InputStream in = resource.openStream()) {
        return Portable.readAll(in);
      }
    }
  }

  private Resources() {}

  /** With the library's own rights: under a security manager, its caller may not read our jar. */
  @SuppressWarnings("removal")
  public static <T> T read(Class<?> beside, String name, Use<T> use) {
    return java.security.AccessController.doPrivileged(
        new PrivilegedAction<T>() {
          @Override
          public T run() {
            try {
              URL resource = beside.getResource(name);
              if (resource == null) {
                throw new IOException(
                    name + " is missing: keep it beside " + beside.getName() + " when repackaging");
              }
              return use.apply(resource);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        });
  }

  public static byte[] bytes(Class<?> beside, String name) {
    return read(beside, name, new Bytes());
  }

  public static String text(Class<?> beside, String name) {
    return new String(bytes(beside, name), StandardCharsets.UTF_8);
  }
}
