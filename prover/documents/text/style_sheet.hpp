// As much of CSS as editors write: inline styles, and rules for a tag, a class or an id.
#pragma once

#include "prover/documents/text/markup.hpp"
#include "prover/documents/text/style_properties.hpp"

namespace paratab {

/// An element's declarations have this key if a rule that we cannot follow may change what the
/// element shows.
constexpr const char* kUnsureStyle = "?";

class StyleSheet {
 public:
  /// Takes the rules of every `style` element. Throws InputError if there are too many.
  explicit StyleSheet(const Element& html) { collect(html); }

  [[nodiscard]] Declarations styleOf(const Element& element) const;

 private:
  /// A rule's tag, classes and ids, of which the last two keep their `.` and `#`.
  using Selector = std::vector<std::string>;

  void collect(const Element& element);
  void addRule(std::string_view selector, Declarations declarations, bool isConditional);

  std::multimap<int, std::pair<Selector, Declarations>> rules_;  ///< The weakest first.
  std::size_t size_ = 0;
};

}  // namespace paratab
