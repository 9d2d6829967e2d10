// The sections that name values and sets of them.

#include <algorithm>

#include "calculus/loading/schema_grammar.hpp"
#include "calculus/loading/sections.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// About twice as many as C1000 has, which is the largest built-in logic.
constexpr int kMaxValues = 2000;

int readNumber(SchemaReader& reader, std::string_view& rest, std::string_view then) {
  const std::string_view start = rest;
  const IndexSum sum = reader.sum(rest);
  if (!sum.isConstant() || sum.constant < 0) {
    throw reader.source().unexpected(start, message("load.want-number"));
  }
  rest = trimmed(rest);
  if (!rest.starts_with(then)) {
    throw reader.source().unexpected(rest, Message::of("'" + std::string(then) + "'"));
  }
  rest.remove_prefix(then.size());
  return sum.constant;
}

std::string readNewName(const Source& source, std::string_view& rest, const Labels& labels) {
  std::optional<Name> name = readValueName(rest);
  if (!name) {
    throw source.unexpected(rest, message("load.want-value-name"));
  }
  const std::string_view signs = rest.substr(name->length, signsLength(rest.substr(name->length)));
  name->text += signs;
  const std::string_view after = rest.substr(name->length + signs.size());
  if (!after.empty() && after.find_first_of(signs.empty() ? " \t,[=" : " \t,=") != 0) {
    throw source.error(after, message("load.value-name"));
  }
  if (labels.find(name->text)) {
    throw source.error(rest, message("load.label-taken", name->text));
  }
  // The name stands on each line of a tableau, and in each cell of a table.
  constexpr std::size_t kLongestName = 16;
  if (name->text.size() > kLongestName) {
    throw source.error(rest, message("load.long-label", kLongestName));
  }
  if (isOneOf(name->text, "close where x open")) {
    throw source.error(rest, message("load.label-reserved", name->text));
  }
  rest = after;
  return name->text;
}

void skipSeparators(std::string_view& rest) {
  rest.remove_prefix(std::min(rest.find_first_not_of(" \t,"), rest.size()));
}

}  // namespace

void readValues(const Source& source, const Section& section, Logic& logic) {
  Labels& labels = logic.labels;
  SchemaReader reader(source, logic);
  std::string_view rest = section.rest;
  if (rest.starts_with('{') && rest.ends_with('}')) rest = rest.substr(1, rest.size() - 2);
  for (skipSeparators(rest); !rest.empty(); skipSeparators(rest)) {
    const std::string_view start = rest;
    const std::string name = readNewName(source, rest, labels);
    const auto known = static_cast<Value>(labels.values.size());
    if (known >= kMaxValues) throw source.error(start, message("load.many-values"));
    if (!rest.starts_with('[')) {
      labels.values.push_back(name);
      continue;
    }
    rest.remove_prefix(1);
    const int first = readNumber(reader, rest, "..");
    const int size = readNumber(reader, rest, "]") - first + 1;
    if (size < 1 || known + size > kMaxValues) {
      throw source.error(start, message("load.family-size"));
    }
    const auto earlier = labels.values;
    for (int i = 0; i < size; ++i) {
      labels.values.push_back(size == 1 ? name : name + std::to_string(first + i));
      if (isAmong(labels.values.back(), earlier)) {
        throw source.error(start, message("load.value-taken", labels.values.back()));
      }
    }
    labels.families.push_back({name, known, first, size});
  }
  if (labels.values.size() < 2) throw source.error(section.keyword, message("load.few-values"));
  logic.matrix.all = ValueSet::run(0, static_cast<Value>(labels.values.size()));
}

ValueSet readValueList(const Source& source, std::string_view rest, const Logic& logic) {
  SchemaReader reader(source, logic);
  ValueSet values;
  for (skipSeparators(rest); !rest.empty(); skipSeparators(rest)) values |= reader.values(rest);
  if (values.empty()) throw source.unexpected(rest, message("load.want-value"));
  return values;
}

void readNamedSet(const Source& source, const Section& section, Logic& logic) {
  std::string_view rest = section.rest;
  const std::string name = readNewName(source, rest, logic.labels);
  rest = trimmed(rest);
  if (!rest.starts_with('=')) throw source.unexpected(rest, message("load.want-set"));
  const ValueSet values = readValueList(source, rest.substr(1), logic);
  logic.labels.sets.push_back({name, values});
}

}  // namespace paratab
