// The words that students and readers see. Code names a sentence by its key, and a language's
// folder, such as en/, gives it in a line `key = sentence`, with one file for each topic.
//
// %1, %2 and so on are gaps that the program fills, and a sentence may use them in any order.
// %1[line|lines] gives the first word if the first term is 1, and otherwise the second.
//
// The topic `interface` has the web page's own sentences. The page's bundler reads that file, and
// the program does not embed it.
#pragma once

#include <array>
#include <atomic>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/support/errors.hpp"
#include "calculus/support/message.hpp"

namespace paratab {

class Catalogue {
 public:
  /// Takes lines `key = sentence`, sorted by key, which must outlive the catalogue. They are
  /// searched where they lie, so a catalogue of any size costs nothing when the program starts.
  constexpr explicit Catalogue(std::string_view sortedLines) : lines_(sortedLines) {}

  static const Catalogue& english() { return kEnglish; }
  /// By a code such as `pt` or `pt-br`; null if there is none.
  static const Catalogue* named(std::string_view code);
  /// The one that `say` uses on this thread.
  static const Catalogue& current();

  [[nodiscard]] std::map<std::string_view, std::string_view> sentences() const;
  /// Throws InternalError for a key that it lacks, or a gap that has no term.
  [[nodiscard]] std::string word(const Message& message) const;

 private:
  // The build embeds these two.
  static const Catalogue kEnglish;
  static const Catalogue kPortuguese;

  [[nodiscard]] std::string_view sentenceFor(std::string_view key) const;

  std::string_view lines_;
  /// Where keys were last found. A batch asks for the same few sentences again and again.
  mutable std::array<std::atomic<std::uint32_t>, 251> hints_{};
};

/// While one lives, this thread speaks in the words of that catalogue.
class Speaking {
 public:
  explicit Speaking(const Catalogue& catalogue);
  Speaking(const Speaking&) = delete;
  Speaking(Speaking&&) = delete;
  Speaking& operator=(const Speaking&) = delete;
  Speaking& operator=(Speaking&&) = delete;
  ~Speaking();

 private:
  const Catalogue* before_;
};

inline std::string wordsOf(const Message& message) {
  return Catalogue::current().word(message);
}

inline std::string wordsOf(const Diagnostic& error) {
  return wordsOf(error.why);
}

template <typename... Terms>
std::string say(const char* key, const Terms&... terms) {
  return wordsOf(message(key, terms...));
}

/// The diagnostic with its place, the faulty line and a caret.
std::string reportOf(const Diagnostic& error);

/// The message in each language, for recognising a text that paratab wrote in any of them.
std::vector<std::string> translationsOf(const Message& message);

/// Messages or texts as one term, with the separator between them. It is a message without a key,
/// whose text is the separator.
template <typename Items>
Message listOf(const Items& items, std::string_view separator = "; ") {
  Message list = Message::of(items.empty() ? "" : separator);
  for (const auto& item : items) list.terms.push_back(Message::of(item));
  return list;
}

}  // namespace paratab
