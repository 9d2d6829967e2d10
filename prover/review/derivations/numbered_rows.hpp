// The layout around the lines of a typed derivation: cells, bars, numbers and line breaks.
#pragma once

#include "prover/review/reading/lexicon.hpp"

namespace paratab {

struct LineRow {
  std::string text;
  std::size_t number;  ///< Of the row in the file where the line starts.
};

/// One row for each line, without the signs between cells. A wrapped line is joined, lines that
/// have run together are parted, and labels such as `ii`, `b` and `L2` become numbers.
std::vector<LineRow> oneLineEach(const Lexicon& lexicon, const std::vector<TextRow>& rows);

/// Without the bars of boxes, and bullets. A bullet that touches its formula is a connective.
std::string_view withoutBars(std::string_view text);

/// Takes `7.`, `7)`, `(7)`, `[7]`, `7.-`, `Step 7:` or `7` off the front. In Lemmon's `1,2 (7)` it
/// is the last.
std::optional<std::size_t> takeNumber(std::string_view& text);

}  // namespace paratab
