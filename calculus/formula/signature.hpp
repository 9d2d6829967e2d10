#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/formula/schema.hpp"

namespace paratab {

// The rest of the standard connectives. A logic's own come after them.
constexpr Op kIff = 6;
constexpr Op kStrongNot = 7;
constexpr Op kTop = 8;
constexpr Op kBot = 9;
constexpr Op kBullet = 10;
constexpr Op kXor = 11;
constexpr Op kNand = 12;
constexpr Op kNor = 13;
constexpr Op kFirstOwn = 14;

/// Whether a standard connective reserves no name or spelling: an atom or a logic's own connective
/// may have the same.
constexpr bool isUnreserved(Op op) {
  return op >= kTop && op < kFirstOwn;
}

/// A connective and how it is written.
struct Connective {
  enum class Form : std::uint8_t { constant, prefix, infix, function };
  enum class Grouping : std::uint8_t { left, right, none };
  enum class Meaning : std::uint8_t { absent, table, abbreviation };

  std::string name;  ///< Its `op` in JSON.
  Form form = Form::prefix;
  std::size_t arity = 1;
  int precedence = 0;  ///< Among infix connectives, the higher binds tighter.
  Grouping grouping = Grouping::none;
  std::string ascii;
  std::string unicode;
  std::string latex;
  Meaning meaning = Meaning::absent;
  Schema definition;               ///< Of an abbreviation, in primitive connectives.
  bool mentionsParameter = false;  ///< The definition depends on n.
};

/// The language of a logic: the standard connectives, any of its own, and the spellings that they
/// reserve. syntax/problems/spelling_grammar.cpp has those that are read only where nothing else
/// fits.
class Signature {
 public:
  /// What the spellings of the turnstile stand for.
  static constexpr Op kTurnstile = 255;
  using Spellings = std::map<std::string, Op>;

  /// Knows the standard connectives, all of them still without a meaning.
  Signature();

  [[nodiscard]] Op size() const { return static_cast<Op>(connectives_.size()); }
  const Connective& operator[](Op op) const { return connectives_[op]; }
  Connective& operator[](Op op) { return connectives_[op]; }
  [[nodiscard]] bool isPrimitive(Op op) const {
    return connectives_[op].meaning == Connective::Meaning::table;
  }
  [[nodiscard]] bool has(Op op) const {
    return connectives_[op].meaning != Connective::Meaning::absent;
  }
  /// The logic's own connective of this name, or else the standard one.
  [[nodiscard]] std::optional<Op> named(std::string_view name) const;

  Op add(Connective connective);
  /// Gives a spelling to `op`, and returns the connective that had it before, if any.
  std::optional<Op> spell(const std::string& spelling, Op op);
  /// A list that someone holds never changes: `spell` then makes a new one.
  [[nodiscard]] std::shared_ptr<const Spellings> spellings() const { return spellings_; }
  [[nodiscard]] bool isSpelledBy(const Spellings* list) const { return list == spellings_.get(); }

 private:
  std::vector<Connective> connectives_;
  std::shared_ptr<Spellings> spellings_ = std::make_shared<Spellings>();
};

}  // namespace paratab
