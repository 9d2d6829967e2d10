#pragma once

#include <optional>
#include "calculus/formula/name_piece.hpp"
#include "calculus/semantics/frame.hpp"
#include "calculus/semantics/value_set.hpp"

namespace paratab {

/// What a proof calls one of its lemmas, from 1.
using LemmaNumber = std::uint32_t;

/// The rule that a step names. The kernel looks only at which lemma it names, if any.
struct RuleName {
  enum class Kind : std::uint8_t {
    shape,          ///< Named after the label and the shape of its formula, as `F->` and `T^1` are.
    clash,          ///< Closes on labels with no common value.
    restriction,    ///< Rests on one of the restrictions.
    split,          ///< A branch for each value of a set.
    cut,            ///< Splits on a subformula, citing nothing.
    lemma,          ///< Uses an earlier closed tableau.
    necessitation,  ///< The cited lines need a row that an earlier closed tableau rules out.
    textbook,       ///< Named after its sign and the connectives of its formula, as `+~&` is.
    heredity,       ///< Carries a line to a world in sight.
    // The frame conditions, in their own order.
    reflexive,
    serial,
    symmetric,
    transitive,
    euclidean,
  };

  Kind kind = Kind::shape;
  ValueSet label{};  ///< Empty if there is none.
  std::vector<NamePiece> pieces{};
  LemmaNumber lemma = 0;

  static RuleName byLemma(LemmaNumber number, Kind use = Kind::lemma) {
    return {use, {}, {}, number};
  }

  static RuleName byFrame(FrameCondition condition) {
    return {static_cast<Kind>(static_cast<int>(Kind::reflexive) + static_cast<int>(condition))};
  }
  [[nodiscard]] std::optional<FrameCondition> frameCondition() const {
    if (kind < Kind::reflexive) return std::nullopt;
    return static_cast<FrameCondition>(static_cast<int>(kind) - static_cast<int>(Kind::reflexive));
  }
  [[nodiscard]] bool citesLemma() const {
    return kind == Kind::lemma || kind == Kind::necessitation;
  }
  /// Whether no name was given, which agrees with any rule.
  [[nodiscard]] bool empty() const {
    return kind == Kind::shape && label.empty() && pieces.empty();
  }
  [[nodiscard]] bool is(Kind word) const { return *this == RuleName{word}; }
  bool operator==(const RuleName&) const = default;
  bool operator<(const RuleName& other) const {
    return std::tie(kind, label, pieces, lemma) <
           std::tie(other.kind, other.label, other.pieces, other.lemma);
  }
};

using RuleKind = RuleName::Kind;

}  // namespace paratab
