// What is wrong with a proof or a countermodel, as data. output/messages puts it into words.
#pragma once

#include <variant>

#include "calculus/proof/tableau.hpp"

namespace paratab {

/// Marks a number as the id of a formula, where it fills a gap in a `Message`.
struct FormulaTerm {
  FormulaId id;
};

/// Marks a number as a world of a tableau, which its author may call otherwise.
struct WorldTerm {
  WorldId id;
};

/// A term of a `Message` that can be spelled only with the logic, the problem and the tableau at
/// hand. Lines are quoted with their numbers, and several `Claims` as the branches of a rule.
struct Subject {
  std::variant<FormulaTerm, WorldTerm, ValueSet, Claims, std::vector<Claims>, std::vector<LineId>,
               RuleName>
      value;
};

struct Fault {
  enum class Kind : std::uint8_t {
    start,          ///< The first lines are not those of the problem.
    shape,          ///< The lines do not form steps.
    citation,       ///< A cited line is not above on the branch.
    ruleName,       ///< The step is right, but is not the rule that it names.
    wrongLine,      ///< A line does not follow.
    classicalRule,  ///< A line follows only in classical logic.
    missingBranch,
    missingLine,
    closure,
    classicalClosure,  ///< A branch is closed on a formula and its negation.
    unfinished,        ///< A branch is neither closed nor open.
    incomplete,        ///< An open branch still has a rule to apply, or closes.
    countermodel,
    verdict,
    // The rest are found only in what a person has typed, as the kinds of a `Mistake`.
    unreadable,
    slip,
    otherCalculus,
    wrongLabel,
    wrongVerdict,
    wrongRow,
    missingRow,
    missingColumn,
    impossibleValues,
    tooFewValues,
    restated,  ///< The values only repeat what a countermodel must do.
    noAnswer,
    noTableau,
    noDerivation,
    noTable,
    noCountermodel,
    tooLong,    ///< Checking the answer would pass the limit on steps or on its length.
    unchecked,  ///< The answer passes a limit on input.
  };

  Kind kind;
  LineId line;  ///< kNoLine if the fault is not on a line.
  Message why;
  /// The branches of its rule that the step lacks, if it is otherwise right.
  std::vector<Claims> missingBranches{};
  LemmaNumber lemma = 0;  ///< The lemma that has the line; 0 for the main tableau.

  /// Whether it is about how a branch ends, and not about a step.
  [[nodiscard]] bool isAboutEnd() const {
    return kind == Kind::closure || kind == Kind::classicalClosure || kind == Kind::unfinished ||
           kind == Kind::incomplete;
  }
};

}  // namespace paratab
