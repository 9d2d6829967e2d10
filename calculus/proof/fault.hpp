// What is wrong with a proof or a countermodel, as data. output/messages puts it into words.
#pragma once

#include <string_view>
#include <variant>

#include "calculus/proof/tableau.hpp"

namespace paratab {

struct Term;

/// A sentence of the catalogue by its key, with the things that it speaks of.
struct Remark {
  std::string_view key;
  std::vector<Term> terms;
};

struct FormulaTerm {
  FormulaId id;
};

struct NumberTerm {
  std::uint64_t value;
};

/// Lines by their ids are quoted with their numbers, and several `Claims` as a rule's branches.
struct Term {
  std::variant<NumberTerm, FormulaTerm, ValueSet, Claims, std::vector<Claims>, std::vector<LineId>,
               RuleName, Remark>
      value;
};

template <typename... Terms>
Remark remark(const char* key, const Terms&... terms) {
  return {key, {Term{terms}...}};
}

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
  };

  Kind kind;
  LineId line;  ///< kNoLine if the fault is not on a line.
  Remark why;
  /// If the step is right but for some branches of its rule, those.
  std::vector<Claims> missingBranches{};
  LemmaNumber lemma = 0;  ///< The one that has the line; 0 for the main tableau.

  /// Whether it is about how a branch ends, and not about a step.
  [[nodiscard]] bool isAboutEnd() const {
    return kind == Kind::closure || kind == Kind::classicalClosure || kind == Kind::unfinished ||
           kind == Kind::incomplete;
  }
};

}  // namespace paratab
