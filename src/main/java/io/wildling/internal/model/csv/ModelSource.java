package io.wildling.internal.model.csv;

import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a CSV model is: in a folder, or, if that is null, the default one on the class path. */
public record ModelSource(@Nullable Path folder, @Nullable Charset encoding) {
  private static final String DEFAULT_FOLDER = "wildling-default-csv";

  /** Work on an open model. */
  public interface Use<T> {
    T apply(CsvModel model) throws IOException;
  }

  public <T> T use(Use<T> use) throws IOException {
    if (folder != null) {
      return use.apply(new CsvModel(folder, encoding));
    }
    URL settings = ModelSource.class.getClassLoader().getResource(DEFAULT_FOLDER + "/model.csv");
    if (settings == null) {
      throw new BadInputException(
          "the default model's CSV is not on the class path; add the wildling artifact with the"
              + " classifier \"csv\", or use the command-line jar");
    }
    try {
      if (settings.openConnection() instanceof JarURLConnection jar) {
        try (FileSystem files = FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
          return use.apply(new CsvModel(files.getPath(DEFAULT_FOLDER), null));
        }
      }
      return use.apply(new CsvModel(Path.of(settings.toURI()).resolveSibling(""), null));
    } catch (URISyntaxException e) {
      throw new BadInputException("cannot open the default model's CSV at " + settings, e);
    }
  }
}
