#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/schema.hpp"

namespace paratab {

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

/// The language of a logic: the standard connectives, any of its own, and all their spellings.
class Signature {
 public:
  /// What `match` gives for a turnstile.
  static constexpr Op kTurnstile = 255;

  struct Match {
    Op op;
    std::size_t length;
  };

  /// Knows the standard connectives, all of them still without a meaning.
  Signature();

  [[nodiscard]] Op size() const { return static_cast<Op>(connectives_.size()); }
  const Connective& operator[](Op op) const { return connectives_[op]; }
  Connective& operator[](Op op) { return connectives_[op]; }
  [[nodiscard]] bool isPrimitive(Op op) const {
    return connectives_[op].meaning == Connective::Meaning::table;
  }
  [[nodiscard]] std::optional<Op> named(std::string_view name) const;

  Op add(Connective connective);
  /// Gives a spelling to `op`, and returns the connective that had it before, if any.
  std::optional<Op> spell(const std::string& spelling, Op op);
  /// The longest spelling at the start of `text`. A spelling that is a word must end there.
  [[nodiscard]] std::optional<Match> match(std::string_view text) const;

 private:
  struct Spelling {
    std::string text;
    Op op;
  };
  std::vector<Connective> connectives_;
  std::array<std::vector<Spelling>, 256> byFirstByte_;
};

}  // namespace paratab
