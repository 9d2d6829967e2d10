// Finds the lines and marks of a tableau in rows of text. How they hang together is left to
// layouts.hpp.
#pragma once

#include "prover/answers/lines/account.hpp"
#include "prover/answers/tableau/typed_tableau.hpp"

namespace paratab {

enum class Ending : std::uint8_t {
  none,
  closed,
  open,
  elsewhere,  ///< The branch is left unfinished, or goes on in another part.
};

/// Lines of one branch that stand together in a row, or a mark that ends a branch.
struct Cell {
  std::size_t row = 0;
  bool startsRow = true;
  int start = 0;  ///< Columns, from its bullet or number to the end of its last formula.
  int end = 0;
  bool isMarked = false;  ///< A bullet or a heading says that it starts a branch.
  std::optional<std::size_t> number{};
  std::string path{};  ///< The `a` of `7a`, or the `.1` of `7.1`.
  Claims claims{};
  std::string unread{};  ///< The text of the last claim's formula, if that is broken.
  TypedJustification from{};
  Ending ending = Ending::none;
  TypedJustification closure{};
  /// With an ending, the 2 of `see part 2`. With lines, the part that they start.
  std::size_t part = 0;
};

/// A line that a remark or a sentence speaks of. It must be on a branch beside it.
struct Mention {
  SignedFormula claim;
  std::size_t row;
};

struct Cells {
  std::vector<Cell> cells;
  std::vector<InputError> brokenLines;  ///< What is wrong with each cell that has `unread`.
  std::vector<Mention> mentions;
  std::vector<TokenRow> values;  ///< The sentences that may give a countermodel.
  bool saysOpen = false;         ///< A sentence says that some branch is open,
  bool saysAllClosed = false;    ///< or that all close.
};

/// The lexicon's dialect gets the signs under which most lines can be read.
Cells readCells(Lexicon& lexicon, const TextRows& rows, Account& account);

}  // namespace paratab
