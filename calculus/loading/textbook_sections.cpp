// The section `textbook`: rules with two signs, and with worlds where the logic has them.

#include <algorithm>

#include "calculus/loading/sections.hpp"
#include "calculus/rules/books/textbook_verification.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

TextbookRule readTextbookRule(const Source& source, std::string_view line, const Logic& logic) {
  TextbookRule row;
  constexpr std::string_view kForAtoms = "for atoms";
  row.isForAtoms = line.ends_with(kForAtoms);
  if (row.isForAtoms) line = trimmed(line.substr(0, line.size() - kForAtoms.size()));
  try {
    SchemaReader reader(source, logic);
    row.written = reader.textbookRule(line, row.reach);
    row.rule = reader.expanded(row.written);
  } catch (const UndefinedAbbreviation& needed) {
    throw source.error(line, message("load.no-meaning", logic.signature[needed.op].ascii));
  }
  row.rule.offset = source.offsetOf(line);
  requireBoundLetters(source, line, row.rule, false);
  if (!row.rule.indexLetters.empty()) throw source.error(line, message("load.index-in-clause"));
  if (row.rule.premises.size() > (row.rule.alternatives.empty() ? 2 : 1)) {
    throw source.error(line, message("load.textbook-premises"));
  }
  if (row.reach != Reach::here && (logic.needs.empty() || row.rule.alternatives.empty())) {
    throw source.error(line, message("load.textbook-worlds"));
  }
  return row;
}

bool hasSamePremises(const TextbookRule& first, const TextbookRule& second) {
  const auto isSame = [](const SignedSchema& a, const SignedSchema& b) {
    return a.label.fixed == b.label.fixed && a.formula == b.formula;
  };
  const std::vector<SignedSchema>& ours = first.written.premises;
  const std::vector<SignedSchema>& theirs = second.written.premises;
  return first.isForAtoms == second.isForAtoms &&
         std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end(), isSame);
}

}  // namespace

void readTextbook(const Source& source, const std::vector<Section>& sections, bool isBuiltIn,
                  Logic& logic) {
  const std::size_t latest = sections.back().generation;
  for (const Section& section : sections) {
    if (!section.rest.empty()) throw source.unexpected(section.rest, message("load.want-end"));
    const auto older = static_cast<std::ptrdiff_t>(logic.textbook.size());
    std::vector<TextbookRule> rows;
    for (const std::string_view line : section.body) {
      try {
        TextbookRule row = readTextbookRule(source, line, logic);
        // The tests verify the built-in rules.
        if (!isBuiltIn) requireSound(logic, row);
        rows.push_back(std::move(row));
      } catch (const InputError&) {
        // An inherited rule that no longer holds is dropped.
        if (section.generation == latest) throw;
      }
    }
    for (TextbookRule& row : rows) {
      const auto replaced =
          std::find_if(logic.textbook.begin(), logic.textbook.begin() + older,
                       [&](const TextbookRule& other) { return hasSamePremises(other, row); });
      if (replaced == logic.textbook.begin() + older) {
        logic.textbook.push_back(std::move(row));
      } else {
        *replaced = std::move(row);
      }
    }
  }
  if (!isBuiltIn) requireComplete(logic, source.offsetOf(sections.back().keyword));
}

}  // namespace paratab
