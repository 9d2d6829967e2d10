#pragma once

#include "prover/answers/tableau/cells.hpp"

namespace paratab {

/// A row of a tableau's text that starts with no line, mark or heading.
struct TableauSentence {
  std::vector<Token> tokens;  ///< After its margin.
  Aside aside;
  TextRow row;
  Margin margin;
  std::size_t cellsAbove;
  std::optional<std::size_t> number;
  bool followsHeading;
  bool isOfModel = false;  ///< It belongs to the Kripke model below the tableau.
};

/// Accounts for each sentence, once the cells around it are known. It may end a branch, give
/// values, or speak of lines that the tableau has. Any other line in it is a line of the tableau,
/// so that words can hide none.
void placeSentences(Lexicon& lexicon, const std::vector<TableauSentence>& sentences, Cells& found,
                    Account& account);

}  // namespace paratab
