// Runs CLD2 for the peer comparison: cld2_driver answers|speed|memory FILE, a text on each line.
#include <cstdio>  // Before CLD2's header, which uses FILE without including it.

#include <cld2/public/compact_lang_det.h>
#include <cld2/public/encodings.h>

#include <malloc.h>
#include <unistd.h>

#include <ctime>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace {

CLD2::Language Detect(const std::string& text, bool best_effort = true, bool* sure = nullptr) {
  const CLD2::CLDHints hints = {nullptr, nullptr, CLD2::UNKNOWN_ENCODING, CLD2::UNKNOWN_LANGUAGE};
  CLD2::Language languages[3];
  int percents[3];
  double scores[3];
  int text_bytes;
  bool reliable;
  const CLD2::Language best = CLD2::ExtDetectLanguageSummary(
      text.data(), text.size(), /*is_plain_text=*/true, &hints,
      best_effort ? CLD2::kCLDFlagBestEffort : 0, languages, percents, scores, nullptr, &text_bytes,
      &reliable);
  if (sure != nullptr) *sure = reliable && best != CLD2::UNKNOWN_LANGUAGE;
  return best;
}

// Texts a second, over whole passes that last at least this long.
double Speed(const std::vector<std::string>& texts, double seconds) {
  const std::clock_t start = std::clock();
  volatile int sink = 0;
  double done = 0;
  double elapsed = 0;
  while (elapsed < seconds) {
    for (const std::string& text : texts) sink = sink + Detect(text);
    done += texts.size();
    elapsed = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  }
  return done / elapsed;
}

double ResidentMegabytes() {
  double size = 0, resident = 0;
  std::ifstream("/proc/self/statm") >> size >> resident;
  return resident * sysconf(_SC_PAGESIZE) / 1e6;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 3) return 2;
  // CLD2 frees large buffers in every call. On a small heap glibc would hand them back to the
  // system each time, which makes it ten times slower than it is.
  mallopt(M_TRIM_THRESHOLD, 1 << 28);
  std::ifstream file(argv[2]);
  std::vector<std::string> texts;
  for (std::string line; std::getline(file, line);) texts.push_back(line);
  if (std::string(argv[1]) == "answers") {
    for (const std::string& text : texts) {
      // The reliable flag is that of CLD2's usual mode: best effort sets it far more freely.
      bool sure;
      const CLD2::Language usual = Detect(text, false, &sure);
      const CLD2::Language best = Detect(text);
      std::cout << (sure && usual == best) << ' ' << CLD2::LanguageCode(best) << '\n';
    }
  } else if (std::string(argv[1]) == "memory") {
    const double before = ResidentMegabytes();
    Speed(texts, 0.1);
    std::cout << ResidentMegabytes() - before << '\n';
  } else {
    Speed(texts, 0.2);
    std::cout << std::fixed << Speed(texts, 1) << '\n';
  }
}
