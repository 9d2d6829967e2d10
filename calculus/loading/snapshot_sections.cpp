// The sections that say what the values stand for.

#include <set>

#include "calculus/loading/schema_grammar.hpp"
#include "calculus/loading/sections.hpp"
#include "calculus/rules/books/snapshots.hpp"
#include "calculus/support/limits.hpp"
#include "calculus/support/unicode.hpp"

namespace paratab {
namespace {

void requireDistinctSnapshots(const Source& source, std::string_view line, const Logic& logic) {
  std::set<std::vector<bool>> seen;
  for (const Value value : logic.matrix.all.members()) {
    const std::vector<bool> snapshot = snapshotOf(logic, value);
    if (snapshot.size() < logic.snapshot.size()) {
      throw source.error(
          line, message("load.snapshot-open", logic.labels.name(value), snapshot.size() + 1));
    }
    if (!seen.insert(snapshot).second) {
      throw source.error(line, message("load.snapshot-shared", logic.labels.name(value)));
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
    throw source.error(line, message("load.no-meaning", logic.signature[needed.op].ascii));
  }
  RuleSchema range;
  if (!rest.empty() && !rest.starts_with("where")) {
    throw source.unexpected(rest, message("load.want-comma"));
  }
  if (!rest.empty()) {
    range.conditions = readConditions(reader, rest.substr(std::string_view("where").size()));
  }
  if (reader.formulaLetters().size() != 1) {
    throw source.error(line, message("load.one-letter"));
  }
  std::vector<Schema> all;
  for (Schema& schema : listed) {
    if (!schema.hasIndexLetter()) {
      all.push_back(std::move(schema));
      continue;
    }
    if (schema.exponent != IndexSum{0, {1}} || schema.parts[0].hasIndexLetter() || rest.empty()) {
      throw source.error(line, message("load.index-range"));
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
      throw source.error(section.rest, message("load.snapshot-start"));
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
    throw source.error(section.rest, message("load.meaning-form"));
  }
  logic.meanings[values.first()] = printable(rest);
}

}  // namespace paratab
