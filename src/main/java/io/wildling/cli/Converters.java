package io.wildling.cli;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.support.Sizes;
import io.wildling.table.Guard;
import java.nio.charset.Charset;
import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Option values, with complaints that say what would be right. */
final class Converters {
  private Converters() {}

  /** Whether a model argument is the word {@code default}; a folder of that name is ./default. */
  static boolean isDefault(Path model) {
    return model.toString().equals("default");
  }

  static final class Size implements ITypeConverter<Long> {
    @Override
    public Long convert(String value) {
      try {
        return Sizes.parse(value);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
      if (!value.matches("0*[1-9]\\d{0,8}")) {
        throw new TypeConversionException("'" + value + "' is not a whole number of at least 1");
      }
      return Integer.valueOf(value);
    }
  }

  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String value) {
      try {
        return Charset.forName(value.equalsIgnoreCase("latin-1") ? "latin1" : value);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "'" + value + "' is not an encoding; try windows-1252, ISO-8859-2 or Shift_JIS");
      }
    }
  }

  static final class GuardName implements ITypeConverter<Guard> {
    @Override
    public Guard convert(String value) {
      for (GuardKind kind : GuardKind.values()) {
        if (kind.label().equalsIgnoreCase(value)) {
          return Guard.valueOf(kind.name());
        }
      }
      throw new TypeConversionException("'" + value + "' is not none, bloom, fp8, fp16 or keys");
    }
  }
}
