package io.wildling.internal.model;

import io.wildling.internal.hash.Footprint;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.tag.LanguageInfo;
import java.util.List;

/** A compiled model in memory. Nothing changes it once it is made. */
public record Model(
    List<LanguageInfo> languages,
    List<ScriptModel> scripts,
    GuardKind guard,
    int tokenizer,
    Calibration calibration) {

  public Model {
    languages = List.copyOf(languages);
    scripts = List.copyOf(scripts);
  }

  public Model withCalibration(Calibration fitted) {
    return new Model(languages, scripts, guard, tokenizer, fitted);
  }

  public Model withScripts(List<ScriptModel> others) {
    return new Model(languages, others, guard, tokenizer, calibration);
  }

  public ModelSize size() {
    long other = Footprint.object(5) + calibration.bytes();
    other += 2 * Footprint.object(2);
    other += Footprint.array(languages.size(), 4) + Footprint.array(scripts.size(), 4);
    for (LanguageInfo language : languages) {
      other += Footprint.object(11);
      for (String text :
          List.of(language.tag(), language.name(), language.script(), language.iso6393())) {
        other += Footprint.of(text);
      }
    }
    return scripts.stream()
        .map(ScriptModel::size)
        .reduce(ModelSize.ofOther(other), ModelSize::plus);
  }
}
