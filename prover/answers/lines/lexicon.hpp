#pragma once

#include <deque>
#include <map>
#include <set>

#include "calculus/syntax/problems/formula_builder.hpp"
#include "prover/answers/lines/dialect.hpp"
#include "prover/answers/lines/rows.hpp"
#include "prover/answers/lines/tokens.hpp"

namespace paratab {

/// How far the atoms of a formula stray from the problem's.
enum class Atoms : std::uint8_t {
  known,
  letters,  ///< Some are other letters, as a slip of the finger gives.
  words,
};

struct TypedFormula {
  FormulaId id;        ///< kNoFormula if it is broken, as by a missing bracket.
  std::size_t length;  ///< In tokens.
};

struct TypedLabel {
  ValueSet values;
  std::size_t length;  ///< In tokens.
  bool isOwn = true;   ///< The logic calls it so. Otherwise it has a usual name, such as `1`.
};

/// The one tokenizer. It reads an answer in the light of its exercise: `P` is `p`, `pvq` is
/// `p v q` and `V` is T, wherever the exercise has no other use for them. Only a limit makes it
/// throw.
class Lexicon {
 public:
  /// The problem gains the formulas that are read. If it has none yet, any name may be an atom.
  Lexicon(const Logic& logic, Problem& problem);

  [[nodiscard]] const Logic& logic() const { return *logic_; }
  [[nodiscard]] Problem& problem() const { return *problem_; }
  [[nodiscard]] Formulas& formulas() const { return problem_->formulas; }
  /// The notation of the formulas so far.
  Dialect dialect;

  /// The rows without their markup. They and their tokens last as long as the lexicon.
  TextRows typeset(const TextRows& rows);
  [[nodiscard]] std::vector<Token> tokensOf(std::string_view row);
  /// Makes a text last as long as the lexicon.
  std::string_view keep(std::string text) { return texts_.emplace_back(std::move(text)); }
  /// The tokens of each row, once it is typeset. Definitions are taken in.
  std::vector<TokenRow> tokenRowsOf(const TextRows& rows);
  /// Makes the words of a name, such as a theorem's, known ones with this sense.
  void learnName(std::string_view name, Sense sense);

  /// The longest formula at the start. In a sentence, "and" and "or" join none outside brackets.
  std::optional<TypedFormula> formulaAt(Tokens tokens, Atoms allowed, bool isInSentence = false);
  /// The formula that is all of the text. Throws InputError.
  FormulaId formulaOf(std::string_view text);
  /// What is wrong with a broken formula, with its place in the row.
  InputError errorIn(Tokens formula, const TextRow& row);
  /// Such as `^2` for `²`.
  std::string exponentInAscii(const Token& exponent);
  /// A value or a set of them.
  [[nodiscard]] std::optional<TypedLabel> labelAt(Tokens tokens) const;
  /// The value that a word usually names, or none.
  [[nodiscard]] ValueSet usualValue(Senses senses) const;
  /// Takes in a row such as `let A = p & q`. False if it is no such row, or the name has a use.
  bool takesDefinition(Tokens row);

  Atoms atomsOf(FormulaId formula);
  [[nodiscard]] bool hasAtoms() const { return hasAtoms_; }
  /// Whether the formula was there before the answer was read.
  [[nodiscard]] bool isOfProblem(FormulaId formula) const { return formula < ownFormulas_; }

 private:
  void addName(std::string_view rest, const Name& name, std::vector<Token>& tokens);
  bool addGlued(std::string_view word, std::vector<Token>& tokens);
  [[nodiscard]] Token symbolAt(std::string_view rest, const Token* before);
  [[nodiscard]] bool isOperand(Tokens tokens, Atoms allowed, bool isInBrackets) const;
  [[nodiscard]] std::optional<TypedLabel> valueAt(Tokens tokens) const;
  /// Throws InputError with the position of a token as its offset.
  FormulaId parse(Tokens formula);
  void learnSmallLetters(const TextRows& rows);

  const Logic* logic_;
  Problem* problem_;
  FormulaBuilder builder_;
  FormulaId ownFormulas_;
  bool hasAtoms_ = false;
  /// The problem's atoms, by their names in any case.
  std::map<std::string, std::string, std::less<>> atoms_;
  std::map<std::string, Senses, std::less<>> names_;
  std::map<char, ValueSet> smallLetters_;  ///< Those that name another value than usual.
  std::vector<Atoms> kinds_;               ///< For each formula so far.
  std::deque<std::string> texts_;
};

}  // namespace paratab
