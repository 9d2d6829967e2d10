#pragma once

// The trusted part of paratab. It knows the logic's data, and nothing of how proofs are found.
//
//   checker.cpp        the start, the shape of the tree, citations, valuations, the verdict
//   table_rules.cpp    steps, closures and complete branches under `basic` and `derived`
//   compact_rules.cpp  the same under `compact`, from the matrix
//   branch.cpp         the lines above a line
//
// They rest on the loaded logic, on rule_book.cpp, schema.cpp and pattern.cpp, which read it, and
// for typed proofs on branch_matching.cpp. The rest of this folder only words the faults.

#include <string>
#include <vector>

#include "calculus/tableau.hpp"

namespace paratab {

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
  std::string message;
  /// If the step is right but for some branches of its rule, those.
  std::vector<Claims> missingBranches{};

  /// Whether it is about how a branch ends, and not about a step.
  [[nodiscard]] bool isAboutEnd() const {
    return kind == Kind::closure || kind == Kind::classicalClosure || kind == Kind::unfinished ||
           kind == Kind::incomplete;
  }
};
std::string_view nameOf(Fault::Kind kind);

/// How much of each step must be written out.
enum class Steps : std::uint8_t {
  whole,
  /// As people write: a line already on the branch may be left out, and a closure cuts a step
  /// short.
  asTyped,
};

/// Verifies the start, each step, each closure and each open branch, and that the tableau is
/// finished: closed, or with an open branch. The problem's start must have been prepared. Only a
/// valuation shows that an open branch refutes the problem; checkResult demands one.
std::vector<Fault> checkTableau(const Logic& logic, const Problem& problem, RuleSet rules,
                                const Tableau& tableau, Steps steps);

/// Verifies that the values obey the tables and restrictions, and refute the problem.
std::vector<Fault> checkValuation(const Logic& logic, const Problem& problem,
                                  const Valuation& values);

/// Verifies a result's tableau and countermodels, and that they bear out its verdict.
std::vector<Fault> checkResult(const Logic& logic, const Problem& problem, const Result& result,
                               Steps steps = Steps::whole);

}  // namespace paratab
