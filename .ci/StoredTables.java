import io.wildling.table.ConstTable;
import java.io.IOException;
import java.nio.file.Path;

/** Fails unless each const-table maps key0 to key499 to seven times their numbers. */
final class StoredTables {
  private StoredTables() {}

  public static void main(String[] files) throws IOException {
    for (String file : files) {
      ConstTable table = ConstTable.load(Path.of(file));
      for (int i = 0; i < 500; i++) {
        if (table.getOrDefault("key" + i, -1) != 7 * i) {
          throw new IllegalStateException(file + " has lost key" + i);
        }
      }
      System.out.println("ok   " + Path.of(file).getFileName());
    }
  }
}
