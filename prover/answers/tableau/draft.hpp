#pragma once

#include "prover/answers/tableau/cells.hpp"
#include "prover/answers/tableau/steps/standard.hpp"

namespace paratab {

/// A typed tableau as its author most likely meant it, before anything in it is mended.
struct Draft {
  TypedTableau written;  ///< Empty if there is none.
  Standard standard;
  Dialect dialect;
};

/// Takes the layout of the cells that has the fewest faults, or with `isLiteral` their indentation.
/// With no `starts`, the first lines state the problem.
Draft draftOf(Lexicon& lexicon, RuleSet rules, const std::vector<Claims>& starts,
              const Cells& found, bool isLiteral, Account& account);

/// Lets a sentence stand for the marks: "all branches close", or a countermodel for an open one.
void markEndsInWords(Draft& draft, const Lexicon& lexicon, bool saysAllClosed, bool saysOpen);

}  // namespace paratab
