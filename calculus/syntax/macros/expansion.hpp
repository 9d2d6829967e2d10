#pragma once

#include <string_view>
#include <vector>

#include "calculus/support/errors.hpp"
#include "calculus/syntax/macros/expanded_text.hpp"

namespace paratab {

/// A problem's text with an author's macros expanded.
class Expansion {
 public:
  /// `typed` must outlive this object. Throws InputError with an offset into it.
  Expansion(const Signature& signature, const Macros& macros, std::string_view typed);

  [[nodiscard]] std::string_view text() const { return isChanged_ ? expanded_.text : typed_; }
  /// One for each macro that gave way to the usual meaning of its name.
  [[nodiscard]] const std::vector<Message>& notes() const { return notes_; }
  /// Makes an error about `text()` one about the typed text.
  void placeInTyped(InputError& error) const;

 private:
  std::string_view typed_;
  bool isChanged_ = false;
  ExpandedText expanded_;
  std::vector<Message> notes_;
};

}  // namespace paratab
