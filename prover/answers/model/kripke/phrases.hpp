// The phrases of which statements about a Kripke model are made. Each is taken off the front of the
// pieces, if it is there.
#pragma once

#include "prover/answers/model/kripke/pieces.hpp"
#include "prover/answers/model/kripke/sketch.hpp"

namespace paratab {

/// What the words for values mean in one logic.
class TruthWords {
 public:
  explicit TruthWords(const Lexicon& lexicon);

  [[nodiscard]] Truth holds() const { return {designated_, designated_}; }
  [[nodiscard]] Truth fails() const { return opposite(holds()); }
  [[nodiscard]] Truth falsity() const { return {falsified_, all_ - designated_}; }
  [[nodiscard]] Truth opposite(const Truth& truth) const {
    return {all_ - truth.values, all_ - truth.loosely};
  }
  /// Whether to be false is more than to fail, as it is beside a strong negation.
  [[nodiscard]] bool hasStrongFalsity() const { return falsified_ != all_ - designated_; }

  /// The value that a word or a symbol such as `1`, `T` or `B` gives.
  [[nodiscard]] std::optional<Truth> of(const Piece& piece) const;
  /// Takes a value with the words before it, as in "is not true" and "= 1".
  std::optional<Truth> takePredicate(Pieces& rest) const;

 private:
  [[nodiscard]] std::optional<Truth> ofSymbol(const std::string& symbol) const;
  std::optional<Truth> takeWords(Pieces& rest, bool isDenied) const;

  const Lexicon* lexicon_;
  ValueSet all_;
  ValueSet designated_;
  ValueSet falsified_;
};

/// The values whose negation can have one of these values.
ValueSet valuesBelowNegation(const Logic& logic, const ValueSet& ofNegation);
/// The values that make a formula's negation hold for sure, or else those that make it fail.
ValueSet falsifiedValues(const Logic& logic);
/// The atom of `p` or `¬p`, or kNoFormula.
FormulaId atomOfLiteral(const Formulas& formulas, FormulaId formula);

/// What the statements so far leave for the next one to refer to.
struct Discourse {
  std::optional<WorldGroup> subject;
  std::optional<WorldGroup> lastNamed;
  // The rest last for a sentence.
  std::optional<WorldGroup> place;      ///< Set by "At w0," or `w0:`.
  std::optional<WorldGroup> lastPlace;  ///< That of the last value.
  std::optional<WorldGroup> seer;       ///< Who sees, in the last statement if it was an arrow.
  std::vector<FormulaId> formulas;
  std::optional<Truth> truth;
  bool isListing = false;  ///< The place is followed by a list of what holds there.
};

/// What a function that reads a statement works with.
struct StatementScope {
  const Problem* problem;
  const TruthWords* words;
  Discourse* talk;
  ModelSketch* sketch;
};

/// Whether a phrase may leave its last items to the next clause, as "w0 sees w1 and w1 sees w2"
/// does.
enum class PhraseRole : std::uint8_t { subject, object };

std::optional<WorldGroup> takeWorlds(Pieces& rest, PhraseRole role);
/// Takes "at w0 and w1", "only at w1", "everywhere" or "there".
std::optional<WorldGroup> takePlace(Pieces& rest, const Discourse& talk, PhraseRole role);
/// The worlds that "both" or "each" stands for. Any other group stands for itself.
WorldGroup referentOf(const WorldGroup& group, const Discourse& talk);
/// Takes the subject of a statement about worlds. A pronoun, or none at all, stands for an earlier
/// one.
std::optional<WorldGroup> takeImpliedSubject(Pieces& rest, const Discourse& talk);
/// Takes a list of formulas, which may be in brackets.
std::optional<std::vector<FormulaId>> takeFormulas(Pieces& rest, PhraseRole role);

}  // namespace paratab
