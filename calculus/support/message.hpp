#pragma once

#include <concepts>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace paratab {

struct Subject;  // Defined in calculus/proof/fault.hpp.

/// Something to tell a student or a reader, before it is in any language: the key of a sentence in
/// the catalogue of output/messages, and the terms that fill its gaps. A message without a key is
/// its subject if it has one, and otherwise its terms with its text between them, or its text
/// alone.
struct Message {
  std::string_view key;
  std::string text;
  std::vector<Message> terms;
  /// A formula, a set of values, some claims or lines, or a rule's name, which a `Speller` must
  /// turn into text before the message is worded. `==` compares only the addresses of subjects.
  std::shared_ptr<const Subject> subject{};

  /// `Typed` puts off the need for the definition of `Subject` until a caller gives such a term.
  template <typename Term, typename Typed = Subject>
  static Message of(const Term& term) {
    if constexpr (std::same_as<Term, Message>) {
      return term;
    } else if constexpr (std::integral<Term>) {
      return {{}, std::to_string(term), {}};
    } else if constexpr (std::convertible_to<Term, std::string_view>) {
      return {{}, std::string(term), {}};
    } else {
      return {{}, {}, {}, std::make_shared<const Typed>(Typed{term})};
    }
  }

  bool operator==(const Message&) const = default;
};

template <typename... Terms>
Message message(const char* key, const Terms&... terms) {
  Message whole{key, {}, {}};
  whole.terms.reserve(sizeof...(terms));
  (whole.terms.push_back(Message::of(terms)), ...);
  return whole;
}

}  // namespace paratab
