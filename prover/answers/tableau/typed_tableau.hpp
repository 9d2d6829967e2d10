// A tree of typed lines, and small changes to it. Which of its lines form steps is not known yet.
#pragma once

#include "calculus/proof/tableau.hpp"
#include "prover/answers/lines/rows.hpp"
#include "prover/answers/mistake.hpp"

namespace paratab {

/// A justification as it was typed. Either half may be missing.
struct TypedJustification {
  RuleName rule;
  std::vector<std::size_t> numbers;
  bool hasConnective = false;  ///< It names a rule by a connective, though maybe not as we do.

  bool operator==(const TypedJustification&) const = default;
  [[nodiscard]] bool empty() const { return rule.empty() && numbers.empty(); }
};

struct TypedTableau {
  struct Notes {
    std::size_t row = 0;
    std::size_t endRow = 0;  ///< Of the mark that ends the branch.
    bool isNumbered = false;
    TypedJustification from{};
    TypedJustification closure{};
    bool isMarked = false;  ///< A bullet or a heading stands before it.
    std::string unread{};   ///< Its formula as it was typed, if that could not be read.
    LineOrigin origin = LineOrigin::typed;
    /// It uses a world that no rule has opened yet. The lines have been put in order since.
    bool isEarly = false;
  };
  Tableau lines;             ///< With `closed` present but empty where a branch is marked closed.
  std::vector<Notes> notes;  ///< For each line.
};

/// The same tree, whatever order its lines were in, as long as each parent comes first.
TypedTableau inReadingOrder(TypedTableau written);
/// The same tableau without its justifications, and as if no line had come too early.
TypedTableau unjustified(TypedTableau written);
/// The tableau without the lines that `isCut`, and all that is below them.
TypedTableau pruned(const TypedTableau& written, const std::function<bool(LineId)>& isCut);

/// The new line takes the place of `line`, which then hangs below it.
void insertAbove(TypedTableau& written, LineId line, const SignedFormula& claim, LineOrigin origin);
/// The new line takes over the branches and the end mark of `line`.
void insertBelow(TypedTableau& written, LineId line, const SignedFormula& claim, LineOrigin origin);
/// Gives false, and changes nothing, if the line is the root or a whole branch.
bool dropLine(TypedTableau& written, LineId line);

/// `written` is empty unless the tableau was typed.
Mistake mistakeOf(const Fault& fault, const Speller& speller, const Tableau& tableau,
                  const TypedTableau& written);

/// The atoms and connectives of a formula's text, without its brackets.
using Symbols = std::vector<std::string>;
/// The text is the one that was typed if that is `unread`, and else the notation's.
Symbols symbolsOf(const Signature& signature, const Notation& notation, FormulaId formula,
                  const std::string& unread = "");
/// The fewest symbols to add, drop or change to turn one into the other.
std::size_t distanceBetween(const Symbols& first, const Symbols& second);

}  // namespace paratab
