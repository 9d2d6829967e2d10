#include "calculus/typed/typed_tableau.hpp"

#include <algorithm>
#include <cstdlib>
#include <unordered_map>

namespace paratab {
namespace {

class TreeBuilder {
 public:
  void add(const Indentation& indentation, const TypedRow& row, std::size_t rowNumber) {
    if (indentation.marker) {
      if (row.claims.empty()) {
        throw InputError("a branch starts with a signed formula", indentation.length);
      }
      if (!typed_.lines.empty()) startBranch(*indentation.marker, indentation.column);
    } else if (open_.back().hasEnded) {
      throw InputError("the branch above has ended: start the next one with '-'",
                       indentation.length);
    } else if (!row.claims.empty() && indentation.column <= open_.back().marker) {
      throw InputError("indent this line under its branch's '-', or start a new branch with '-'",
                       indentation.length);
    }
    OpenBranch& branch = open_.back();
    if (row.number && !row.claims.empty()) nextNumber_ = *row.number;
    for (const SignedFormula& claim : row.claims) {
      Line& line = typed_.lines.emplace_back();
      line.claim = claim;
      line.parent = branch.last;
      line.number = nextNumber_++;
      branch.last = static_cast<LineId>(typed_.lines.size() - 1);
      const bool isNumbered = row.number && &claim == row.claims.data();
      typed_.notes.push_back({rowNumber, rowNumber, isNumbered, row.from, {}});
    }
    if (row.end == TypedRow::End::none) return;
    if (branch.last == kNoLine) {
      throw InputError("a tableau starts with a signed formula", indentation.length);
    }
    branch.hasEnded = true;
    if (!row.part.empty()) parts_[row.part] = branch.last;
    typed_.notes[branch.last].endRow = rowNumber;
    typed_.notes[branch.last].closure = row.closure;
    typed_.lines[branch.last].open = row.end == TypedRow::End::open;
    if (row.end == TypedRow::End::closed) typed_.lines[branch.last].closed.emplace();
  }

  /// Goes on where `see part 2` stood, given the `2, below line 17` of a part's heading.
  void resume(std::string_view title) {
    const auto line =
        parts_.find(std::string(title.substr(0, title.find_first_not_of("0123456789"))));
    if (line == parts_.end()) {
      throw InputError("no branch above ends in 'see part' with this number", 0);
    }
    open_.assign(1, {-1, 0, kNoLine, line->second, false});
    parts_.erase(line);
  }

  /// Puts the lines of later parts in reading order.
  TypedTableau finish() {
    if (typed_.lines.empty()) return std::move(typed_);
    TypedTableau ordered;
    std::vector<LineId> moved(typed_.lines.size());
    for (const LineId id : readingOrder(typed_.lines)) {
      moved[id] = static_cast<LineId>(ordered.lines.size());
      Line& line = ordered.lines.emplace_back(std::move(typed_.lines[id]));
      if (line.parent != kNoLine) line.parent = moved[line.parent];
      ordered.notes.push_back(std::move(typed_.notes[id]));
    }
    return ordered;
  }

 private:
  struct OpenBranch {
    int marker;
    int content;
    LineId fork;
    LineId last;
    bool hasEnded;
  };

  /// A `-` at or past the content above splits that branch. Any other is a sibling of the branch
  /// whose `-` is nearest, so that a stray space does no harm.
  void startBranch(int marker, int content) {
    const OpenBranch above = open_.back();
    if (open_.size() == 1 || (!above.hasEnded && marker >= above.content)) {
      open_.push_back({marker, content, above.last, above.last, false});
      return;
    }
    while (open_.size() > 2 && std::abs(open_[open_.size() - 2].marker - marker) <=
                                   std::abs(open_.back().marker - marker)) {
      open_.pop_back();
    }
    OpenBranch& sibling = open_.back();
    sibling = {std::min(marker, sibling.marker), std::min(content, sibling.content), sibling.fork,
               sibling.fork, false};
  }

  TypedTableau typed_;
  std::vector<OpenBranch> open_{{-1, 0, kNoLine, kNoLine, false}};
  std::unordered_map<std::string, LineId> parts_;
  std::size_t nextNumber_ = 1;
};

}  // namespace

TypedTableau readTypedTableau(RowReader& reader, const std::vector<TextRow>& rows) {
  TreeBuilder builder;
  std::vector<InputError> errors;
  for (const TextRow& row : rows) {
    const Indentation indentation = indentationOf(row.text);
    std::size_t start = 0;
    try {
      if (reader.definition(row.text)) continue;
      if (const auto title = heading(row.text, "Part ")) {
        builder.resume(*title);
        continue;
      }
      if (indentation.length == row.text.size()) {
        throw InputError("a signed formula must follow this mark; x closes a branch", 0);
      }
      start = indentation.length;
      const TypedRow read = reader.tableauRow(row.text.substr(start));
      start = 0;
      if (errors.empty()) builder.add(indentation, read, row.number);
    } catch (InputError& error) {
      error.offset += start;
      error.locate(row.text, row.number);
      errors.push_back(error);
      if (errors.size() == kMostErrors) break;
    }
  }
  TypedTableau typed = builder.finish();
  typed.errors = std::move(errors);
  return typed;
}

void takeProblemFromStart(const Logic& logic, RuleSet rules, const TypedTableau& typed,
                          Problem& problem) {
  const Tableau& lines = typed.lines;
  const Children children(lines);
  const bool hasPremiseLines = rules == RuleSet::compact || !logic.hasDeductionTheorem;
  for (LineId id = 0; typed.notes[id].from.empty(); ++id) {
    if (lines[id].claim.labels == logic.undesignated()) {
      problem.conclusion = lines[id].claim.formula;
      return;
    }
    if (!hasPremiseLines || lines[id].claim.labels != logic.matrix.designated ||
        children[id].size() != 1) {
      break;
    }
    problem.premises.push_back(lines[id].claim.formula);
  }
  // Only the first line is taken on trust. Taking more would turn a wrong step into an assumption.
  problem.premises.clear();
  problem.signedFormulas = {lines[0].claim};
}

}  // namespace paratab
