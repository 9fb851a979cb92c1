package io.wildling.internal.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.PrivilegedAction;

/**
 * Files inside the jar, by absolute name, since shrinkers move classes. One that is missing or
 * damaged is a fault of the packaging.
 */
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
  public static <T> T read(String name, Use<T> use) {
    return java.security.AccessController.doPrivileged(
        new PrivilegedAction<T>() {
          @Override
          public T run() {
            try {
              URL resource = Resources.class.getResource(name);
              if (resource == null) {
                throw new IOException(name + " is missing: keep it when repackaging");
              }
              return use.apply(resource);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        });
  }

  /** For the one resource that a jar may lack by design: the model. */
  @SuppressWarnings("removal")
  public static boolean exists(String name) {
    return java.security.AccessController.doPrivileged(
        new PrivilegedAction<Boolean>() {
          @Override
          public Boolean run() {
            return Resources.class.getResource(name) != null;
          }
        });
  }

  public static byte[] bytes(String name) {
    return read(name, new Bytes());
  }

  public static String text(String name) {
    return new String(bytes(name), StandardCharsets.UTF_8);
  }
}
