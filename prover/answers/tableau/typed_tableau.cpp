#include "prover/answers/tableau/typed_tableau.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/names.hpp"
#include "calculus/syntax/problems/spellings.hpp"

namespace paratab {
namespace {

/// Makes room at `position` for a line that has the row and the number of the one `beside` it.
void insertAt(TypedTableau& written, LineId position, LineId parent, const SignedFormula& claim,
              LineId beside, LineOrigin origin) {
  Line added;
  added.claim = claim;
  added.parent = parent;
  added.number = written.lines[beside].number;
  const TypedTableau::Notes notes{
      .row = written.notes[beside].row, .endRow = written.notes[beside].endRow, .origin = origin};
  for (Line& line : written.lines) {
    if (line.parent != kNoLine && line.parent >= position) ++line.parent;
  }
  written.lines.insert(written.lines.begin() + position, added);
  written.notes.insert(written.notes.begin() + position, notes);
}

void moveEnd(TypedTableau& written, LineId from, LineId to) {
  written.lines[to].closed = std::exchange(written.lines[from].closed, std::nullopt);
  written.lines[to].open = std::exchange(written.lines[from].open, false);
  written.notes[to].endRow = written.notes[from].endRow;
}

}  // namespace

TypedTableau inReadingOrder(TypedTableau written) {
  if (written.lines.empty()) return written;
  TypedTableau ordered;
  std::vector<LineId> moved(written.lines.size());
  for (const LineId id : readingOrder(written.lines)) {
    moved[id] = static_cast<LineId>(ordered.lines.size());
    Line& line = ordered.lines.emplace_back(std::move(written.lines[id]));
    if (line.parent != kNoLine) line.parent = moved[line.parent];
    ordered.notes.push_back(std::move(written.notes[id]));
  }
  return ordered;
}

TypedTableau unjustified(TypedTableau written) {
  for (TypedTableau::Notes& notes : written.notes) {
    notes.from = notes.closure = {};
    notes.isEarly = false;
  }
  return written;
}

TypedTableau pruned(const TypedTableau& written, const std::function<bool(LineId)>& isCut) {
  TypedTableau kept;
  std::vector<LineId> moved(written.lines.size(), kNoLine);
  for (LineId id = 0; id < written.lines.size(); ++id) {
    const LineId parent = written.lines[id].parent;
    if (isCut(id) || (parent != kNoLine && moved[parent] == kNoLine)) continue;
    moved[id] = static_cast<LineId>(kept.lines.size());
    kept.lines.emplace_back(written.lines[id]).parent = parent == kNoLine ? kNoLine : moved[parent];
    kept.notes.push_back(written.notes[id]);
  }
  return kept;
}

Mistake mistakeOf(const Fault& fault, const Speller& speller, const Tableau& tableau,
                  const TypedTableau& written) {
  Mistake mistake{fault.kind, 0, 0, speller.spelled(fault.why), false, fault.lemma};
  if (fault.line == kNoLine) return mistake;
  mistake.line = tableau[fault.line].number;
  if (written.notes.empty()) return mistake;
  const TypedTableau::Notes& notes = written.notes[fault.line];
  mistake.row = fault.isAboutEnd() ? notes.endRow : notes.row;
  return mistake;
}

void insertAbove(TypedTableau& written, LineId line, const SignedFormula& claim,
                 LineOrigin origin) {
  insertAt(written, line, written.lines[line].parent, claim, line, origin);
  written.lines[line + 1].parent = line;
}

void insertBelow(TypedTableau& written, LineId line, const SignedFormula& claim,
                 LineOrigin origin) {
  insertAt(written, line + 1, line, claim, line, origin);
  for (LineId id = line + 2; id < written.lines.size(); ++id) {
    if (written.lines[id].parent == line) written.lines[id].parent = line + 1;
  }
  moveEnd(written, line, line + 1);
}

bool dropLine(TypedTableau& written, LineId line) {
  const Children children(written.lines);
  const LineId parent = written.lines[line].parent;
  if (parent == kNoLine || (children[line].empty() && children[parent].size() > 1)) return false;
  if (children[line].empty()) moveEnd(written, line, parent);
  written.lines.erase(written.lines.begin() + line);
  written.notes.erase(written.notes.begin() + line);
  for (Line& other : written.lines) {
    if (other.parent == line) {
      other.parent = parent;
    } else if (other.parent != kNoLine && other.parent > line) {
      --other.parent;
    }
  }
  return true;
}

Symbols symbolsOf(const Signature& signature, const Notation& notation, FormulaId formula,
                  const std::string& unread) {
  constexpr std::size_t kLongest = 1000;
  const std::string whole = unread.empty() ? notation.text(formula, kLongest) : unread;
  Symbols symbols;
  for (std::string_view text = whole; !text.empty();) {
    std::size_t length = 1;
    if (const std::optional<Spelling> found = spellingAt(signature, text);
        found && found->op != Signature::kTurnstile) {
      symbols.push_back(signature[found->op].ascii);
      length = found->length;
    } else if (const std::optional<Name> name = readName(text)) {
      symbols.push_back(name->text);
      length = name->length;
    } else if (std::string_view(" ()[]{}").find(text[0]) == std::string_view::npos) {
      symbols.emplace_back(1, text[0]);
    }
    text.remove_prefix(length);
  }
  return symbols;
}

std::size_t distanceBetween(const Symbols& first, const Symbols& second) {
  std::vector<std::size_t> row(second.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const std::string& symbol : first) {
    tick(second.size());
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 0; j < second.size(); ++j) {
      diagonal = std::exchange(row[j + 1], std::min({row[j] + 1, row[j + 1] + 1,
                                                     diagonal + (symbol == second[j] ? 0 : 1)}));
    }
  }
  return row.back();
}

}  // namespace paratab
