// The sections that say what the values stand for.

#include <set>

#include "calculus/loading/schema_grammar.hpp"
#include "calculus/loading/sections.hpp"
#include "calculus/rules/books/snapshots.hpp"
#include "calculus/support/limits.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

void requireDistinctSnapshots(const Source& source, std::string_view line, const Logic& logic) {
  std::set<std::vector<bool>> seen;
  for (const Value value : logic.matrix.all.members()) {
    const std::vector<bool> snapshot = snapshotOf(logic, value);
    if (snapshot.size() < logic.snapshot.size()) {
      throw source.error(
          line, "the value " + logic.labels.name(value) + " does not settle whether formula " +
                    std::to_string(snapshot.size() + 1) + " of this list holds: take that one out");
    }
    if (!seen.insert(snapshot).second) {
      throw source.error(
          line, logic.labels.name(value) +
                    " has the snapshot of an earlier value: add a formula that tells them apart");
    }
  }
}

}  // namespace

std::vector<Schema> readFormulasOverOneLetter(const Source& source, std::string_view line,
                                              const Logic& logic) {
  SchemaReader reader(source, logic);
  std::vector<Schema> listed;
  std::string_view rest = line;
  try {
    listed.push_back(reader.schema(rest));
    while (rest.starts_with(',')) listed.push_back(reader.schema(rest = rest.substr(1)));
  } catch (const UndefinedAbbreviation& needed) {
    throw source.error(line, logic.signature[needed.op].ascii +
                                 " has no meaning: give it a table or an abbreviation");
  }
  RuleSchema range;
  if (!rest.empty() && !rest.starts_with("where")) {
    throw source.unexpected(rest, "a comma or the end of the line");
  }
  if (!rest.empty()) {
    range.conditions = readConditions(reader, rest.substr(std::string_view("where").size()));
  }
  if (reader.formulaLetters().size() != 1) {
    throw source.error(line, "write formulas over one letter, as in ~A");
  }
  std::vector<Schema> all;
  for (Schema& schema : listed) {
    if (!schema.hasIndexLetter()) {
      all.push_back(std::move(schema));
      continue;
    }
    if (schema.exponent != IndexSum{0, {1}} || schema.parts[0].hasIndexLetter() || rest.empty()) {
      throw source.error(line,
                         "an index letter needs a range, and must be the outermost exponent, as in "
                         "A^k where 1 <= k <= n");
    }
    Binding binding;
    for (int exponent = 0; exponent <= kMaxExponent; ++exponent) {
      binding.indices[0] = exponent;
      if (range.permits(binding)) all.emplace_back(schema).exponent = {exponent, {}};
    }
  }
  return all;
}

void readSnapshot(const Source& source, const Section& section, bool isBuiltIn, Logic& logic) {
  try {
    logic.snapshot = readFormulasOverOneLetter(source, section.rest, logic);
    if (logic.snapshot.empty() || logic.snapshot[0].kind != Schema::Kind::variable) {
      throw source.error(section.rest, "start with the letter itself, as in 'snapshot A, ~A'");
    }
    if (!isBuiltIn) requireDistinctSnapshots(source, section.rest, logic);
  } catch (const InputError&) {
    if (section.generation == 0) throw;
    logic.snapshot.clear();
  }
}

void readMeaning(const Source& source, const Section& section, Logic& logic) {
  std::string_view rest = section.rest;
  const ValueSet values = SchemaReader(source, logic).values(rest);
  if (!values.single() || rest.empty()) {
    throw source.error(section.rest,
                       "write one value and some words, as in 'meaning T necessarily true'");
  }
  logic.meanings[values.first()] = printable(rest);
}

}  // namespace paratab
