// Runs CLD2 for the peer comparison: cld2_driver answers|speed|memory FILE, a text on each line.
#include <cstdio>  // Before CLD2's header, which uses FILE without including it.

#include <cld2/public/compact_lang_det.h>
#include <cld2/public/encodings.h>

#include <unistd.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace {

CLD2::Language Detect(const std::string& text) {
  const CLD2::CLDHints hints = {nullptr, nullptr, CLD2::UNKNOWN_ENCODING, CLD2::UNKNOWN_LANGUAGE};
  CLD2::Language languages[3];
  int percents[3];
  double scores[3];
  int text_bytes;
  bool reliable;
  return CLD2::ExtDetectLanguageSummary(text.data(), text.size(), /*is_plain_text=*/true, &hints,
                                        CLD2::kCLDFlagBestEffort, languages, percents, scores,
                                        nullptr, &text_bytes, &reliable);
}

// Texts a second, over whole passes that last at least this long.
double Speed(const std::vector<std::string>& texts, double seconds) {
  const auto start = std::chrono::steady_clock::now();
  volatile int sink = 0;
  double done = 0;
  std::chrono::duration<double> elapsed{};
  while (elapsed.count() < seconds) {
    for (const std::string& text : texts) sink = sink + Detect(text);
    done += texts.size();
    elapsed = std::chrono::steady_clock::now() - start;
  }
  return done / elapsed.count();
}

double ResidentMegabytes() {
  double size = 0, resident = 0;
  std::ifstream("/proc/self/statm") >> size >> resident;
  return resident * sysconf(_SC_PAGESIZE) / 1e6;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 3) return 2;
  std::ifstream file(argv[2]);
  std::vector<std::string> texts;
  for (std::string line; std::getline(file, line);) texts.push_back(line);
  if (std::string(argv[1]) == "answers") {
    for (const std::string& text : texts) std::cout << CLD2::LanguageCode(Detect(text)) << '\n';
  } else if (std::string(argv[1]) == "memory") {
    const double before = ResidentMegabytes();
    Speed(texts, 0.1);
    std::cout << ResidentMegabytes() - before << '\n';
  } else {
    Speed(texts, 0.2);
    std::cout << std::fixed << Speed(texts, 1) << '\n';
  }
}
