#include "prover/documents/text/tree_reader.hpp"

#include <utility>

#include "calculus/support/errors.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/words.hpp"
#include "prover/documents/bytes/archive.hpp"

namespace paratab {

void TreeReader::read(const Element& element, Look look) {
  const auto is = [&](std::string_view names) { return isOneOf(element.name, names); };
  if (is(words_->unseen)) return;
  if (element) format(element, look);
  if (readSpecial(element, look) || !element) return;
  if (is(words_->containers)) {
    readChildren(element, look);
  } else if (is(words_->blocks)) {
    out().endLine();
    readChildren(element, look);
    out().endLine();
  } else if (is(words_->raised) || is(words_->lowered)) {
    readChildren(element, look.with(is(words_->raised) ? kRaised : kLowered));
  } else if (is(words_->breaks)) {
    if (!look.isHidden) out().breakLine();
  } else if (is(words_->tabs)) {
    out().put("\t", look);
  } else if (is(words_->tables)) {
    CellTexts rows;
    CellTexts* const outer = std::exchange(rows_, &rows);
    readChildren(element, look);
    rows_ = outer;
    out().table(rows, look);
  } else if (is(words_->rows) && rows_ != nullptr) {
    rows_->emplace_back();
    readChildren(element, look);
  } else if (is(words_->cells)) {
    readCell(element, look);
  } else {
    // A line that is drawn through the text around a picture does not cross the picture out.
    out().put(kUnreadObject, {.indent = look.indent, .isHidden = look.isHidden});
  }
}

void TreeReader::readChildren(const Element& element, const Look& look) {
  for (const Element& child : element.children) read(child, look);
}

void TreeReader::readCell(const Element& cell, Look look) {
  if (rows_ == nullptr || rows_->empty()) return out().put(kUnreadObject, look);
  VisibleText text;
  VisibleText* const outer = std::exchange(out_, &text);
  look.indent = 0;
  const int span = spanOf(cell);
  if (span > 0) readChildren(cell, look);
  out_ = outer;
  TableRow& row = rows_->back();
  row.cells.push_back(text.take());
  row.hasWideCell = row.hasWideCell || span > 1;
  cellBytes_ += row.cells.back().size() + sizeof(std::string);
  if (cellBytes_ > 8 * kMaxAnswerBytes) throw InputError(message("file.too-complex"));
}

bool isOverline(std::string_view accent) {
  return isOneOf(trimmed(accent), "\u0304 \u0305 \u00AF \u02C9 \u203E \u2015 _");
}

}  // namespace paratab
