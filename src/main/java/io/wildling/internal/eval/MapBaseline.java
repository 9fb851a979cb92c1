package io.wildling.internal.eval;

import io.wildling.internal.hash.Footprint;
import io.wildling.internal.hash.KeyGuard;
import io.wildling.internal.model.KeyFinder;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelSize;
import io.wildling.internal.model.PlainShards;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.ScriptModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What const-tables replace: the same keys in a plain {@link HashMap}. The lists stay in their
 * packed arrays, so this is the least that a HashMap model would take.
 */
public final class MapBaseline {
  private record Place(int shard, int slot, char value) {}

  private record MapFinder(Map<String, Place> places) implements KeyFinder {
    @Override
    public void find(char[] chars, Probe probe) {
      for (int i = probe.firstPending(); i < probe.count(); i++) {
        String key = new String(chars, probe.start(i), probe.length(i));
        Place place = places.getOrDefault(key, NOWHERE);
        probe.found(i, key.hashCode() * 0x9E3779B9L, place.shard(), place.slot(), place.value());
      }
    }
  }

  private static final Place NOWHERE = new Place(0, -1, (char) Postings.MISSING);

  private final Model model;
  private final ModelSize size;
  private long mapBytes;
  private long keyBytes;
  private long movedValueBytes;

  /** Converts a model that was compiled with stored keys. */
  public MapBaseline(Model keyed) {
    List<ScriptModel> scripts = keyed.scripts().stream().map(this::convert).toList();
    model = keyed.withScripts(scripts);
    ModelSize packed = keyed.size();
    size =
        new ModelSize(
            mapBytes,
            keyBytes,
            packed.offsets() - movedValueBytes,
            packed.values(),
            packed.other());
  }

  public Model model() {
    return model;
  }

  /** The map's table and nodes count as hash, its strings as guard. */
  public ModelSize size() {
    return size;
  }

  private ScriptModel convert(ScriptModel script) {
    return new ScriptModel(
        script.script(),
        script.languages(),
        convert(script.words()),
        convert(script.grams()),
        script.gramIndex());
  }

  private Lexicon convert(Lexicon lexicon) {
    PlainShards shards = (PlainShards) lexicon.shards();
    Map<String, Place> places = new HashMap<>();
    for (int shard = 0; shard < shards.count(); shard++) {
      for (int slot = 0; slot < shards.slots(shard); slot++) {
        String key = ((KeyGuard.StoredKeys) shards.guard(shard)).key(slot);
        places.put(key, new Place(shard, slot, (char) shards.value(shard, slot)));
        keyBytes += Footprint.of(key);
      }
    }
    long table = 16;
    while (table * 3 / 4 < places.size()) {
      table *= 2;
    }
    mapBytes += Footprint.object(1) + Footprint.object(9);
    mapBytes += places.isEmpty() ? 0 : Footprint.array(table, 4);
    mapBytes += places.size() * (Footprint.object(4) + Footprint.object(3));
    movedValueBytes += (long) Character.BYTES * places.size();
    return lexicon.withFinder(new MapFinder(places));
  }
}
