// The words that students and readers see. Code names a sentence by its key, and a language's
// folder, such as en/, gives it in a line `key = sentence`, with one file for each topic.
//
// %1, %2 and so on are gaps that the program fills, and a sentence may use them in any order.
// %1[line|lines] gives the first word if the first term is 1, and otherwise the second.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

#include "calculus/support/errors.hpp"
#include "calculus/support/message.hpp"

namespace paratab {

class Catalogue {
 public:
  /// Reads lines `key = sentence`. `text` must outlive the catalogue.
  explicit Catalogue(std::string_view text);

  static const Catalogue& english();
  /// By a code such as `pt` or `pt-br`; null if there is none.
  static const Catalogue* named(std::string_view code);
  /// The one that `say` uses on this thread.
  static const Catalogue& current();

  [[nodiscard]] const auto& sentences() const { return sentences_; }
  /// Throws InternalError for a key that it lacks, or a gap that has no term.
  [[nodiscard]] std::string word(const Message& message) const;

 private:
  std::unordered_map<std::string_view, std::string_view> sentences_;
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

// The texts of the catalogues, which are embedded at build time.
std::string_view englishMessages();
std::string_view portugueseMessages();

}  // namespace paratab
