#pragma once

#include <map>
#include <set>
#include <string>

#include "output/assistants/assistant.hpp"

namespace paratab {

/// A template of `Assistant` with its gaps filled.
std::string filled(std::string_view pattern, const std::vector<std::string>& terms);

/// Hands out identifiers, each as near to someone's name as the assistant allows, and none twice.
class Identifiers {
 public:
  explicit Identifiers(const Assistant& assistant) : assistant_(&assistant) {}

  /// `kind`, such as "atom", goes before a name that starts with no letter.
  std::string take(std::string_view name, std::string_view kind);
  [[nodiscard]] bool isTaken(const std::string& word) const { return taken_.contains(word); }
  /// A start such as `h` that gives no taken identifier, whichever number follows it.
  [[nodiscard]] std::string freeStem(std::string stem) const;
  /// Counts the other's identifiers as taken too.
  void avoid(const Identifiers& other) { taken_.insert(other.taken_.begin(), other.taken_.end()); }

 private:
  const Assistant* assistant_;
  std::set<std::string> taken_;
  std::map<std::string, std::size_t> lastNumbers_;  ///< For each name that came again.
};

/// A text as a comment of one line, which nothing in it can end.
std::string commentOf(const Assistant& assistant, std::string_view text);

}  // namespace paratab
