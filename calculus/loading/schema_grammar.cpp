#include "calculus/loading/schema_grammar.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/limits.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/x3_support.hpp"

namespace paratab {
namespace {

using namespace grammar;

std::size_t nodeCount(const Schema& schema) {
  std::size_t count = 1;
  for (const Schema& part : schema.parts) count += nodeCount(part);
  return count;
}

Schema substituted(const Schema& schema, const std::vector<Schema>& arguments) {
  if (schema.kind == Schema::Kind::variable) return arguments[schema.variable];
  Schema result{schema.kind, schema.variable, schema.op, schema.exponent, {}};
  for (const Schema& part : schema.parts) result.parts.push_back(substituted(part, arguments));
  return result;
}

IndexSum difference(IndexSum left, const IndexSum& right, int less) {
  left.constant -= right.constant + less;
  for (std::size_t i = 0; i < left.factors.size(); ++i) left.factors[i] -= right.factors[i];
  return left;
}

/// What the grammar below collects along a line.
struct RuleReader {
  explicit RuleReader(SchemaReader& schemas) : reader(&schemas), source(schemas.source()) {}

  SchemaReader* reader;
  Source source;
  RuleSchema rule;
  LabelSchema label;
  IndexSum lastSum;
  std::string_view comparison;
  Reach reach = Reach::here;

  /// Calls a function that moves `rest`, and gives how far it moved.
  template <typename Read>
  static std::size_t moved(std::string_view rest, const Read& read) {
    const std::size_t before = rest.size();
    read(rest);
    return before - rest.size();
  }

  std::size_t family(std::string_view rest) {
    for (const Labels::Family& known : reader->labels().families) {
      if (!rest.starts_with(known.name + "[")) continue;
      label.ranges.push_back({known, {}, {}});
      return known.name.size() + 1;
    }
    return 0;
  }

  std::size_t value(std::string_view rest) {
    const std::optional<Name> name = readValueName(rest);
    if (!name) throw source.unexpected(rest, message("load.want-value"));
    const Labels& labels = reader->labels();
    // In a logic file no `->` follows a value directly, so each + or - belongs to its name.
    const std::string_view signs =
        rest.substr(name->length, signsLength(rest.substr(name->length)));
    const std::string word = name->text + std::string(signs);
    const std::optional<ValueSet> values = labels.find(word);
    if (!values) {
      const std::string known =
          joined(labels.list(ValueSet::run(0, static_cast<Value>(labels.values.size()))), " ");
      throw source.error(rest, message("load.unknown-value", word, known));
    }
    label.fixed |= *values;
    return name->length + signs.size();
  }

  std::size_t signLabel(std::string_view rest) {
    const Logic& logic = reader->logic();
    for (const std::string_view each : {"+", "-", "−"}) {
      if (!rest.starts_with(each)) continue;
      label.fixed = each == "+" ? logic.matrix.designated : logic.undesignated();
      return each.size();
    }
    throw source.unexpected(rest, message("load.want-sign"));
  }

  std::size_t reachWord(std::string_view rest) {
    if (rest.starts_with("each")) reach = Reach::each;
    if (rest.starts_with("new")) reach = Reach::fresh;
    return reach == Reach::here ? 0
                                : std::string_view(reach == Reach::each ? "each" : "new").size();
  }

  std::size_t lastIndex(std::string_view rest) {
    return moved(rest,
                 [&](std::string_view& text) { label.ranges.back().last = reader->sum(text); });
  }

  std::size_t firstIndex(std::string_view rest) {
    const std::size_t length = lastIndex(rest);
    label.ranges.back().first = label.ranges.back().last;
    return length;
  }

  void startBranch() { rule.alternatives.emplace_back(); }
  void keepConditionText(std::string_view rest) { rule.conditionText = rest; }

  std::size_t formula(std::string_view rest) {
    return moved(rest, [&](std::string_view& text) {
      auto& lines = rule.alternatives.empty() ? rule.premises : rule.alternatives.back();
      lines.push_back({std::exchange(label, {}), reader->schema(text)});
    });
  }

  std::size_t compare(std::string_view rest) {
    for (const std::string_view sign : {"<=", ">=", "<", ">", "="}) {
      if (!rest.starts_with(sign)) continue;
      comparison = sign;
      return sign.size();
    }
    return 0;
  }

  std::size_t side(std::string_view rest) {
    return moved(rest, [&](std::string_view& text) {
      const IndexSum left = std::exchange(lastSum, reader->sum(text));
      const std::string_view sign = std::exchange(comparison, {});
      if (sign.empty()) return;
      const int strict = sign.ends_with('=') ? 0 : 1;
      if (sign[0] != '>') rule.conditions.push_back(difference(lastSum, left, strict));
      if (sign[0] != '<') rule.conditions.push_back(difference(left, lastSum, strict));
    });
  }
};

constexpr Terminal<&RuleReader::family> kFamily;
constexpr Terminal<&RuleReader::value> kValue;
constexpr Terminal<&RuleReader::signLabel> kSign;
constexpr Terminal<&RuleReader::reachWord> kReach;
constexpr Terminal<&RuleReader::firstIndex> kFirstIndex;
constexpr Terminal<&RuleReader::lastIndex> kLastIndex;
constexpr Terminal<&RuleReader::formula> kFormula;
constexpr Terminal<&RuleReader::compare> kCompare;
constexpr Terminal<&RuleReader::side> kSide;
constexpr Action<&RuleReader::keepConditionText> kConditions;
constexpr Action<&RuleReader::startBranch> kNewBranch;

constexpr auto kItem = (kFamily >> kFirstIndex >> -(x3::lit("..") >> kLastIndex) >>
                        (']' | Expected("load.want-bracket"))) |
                       kValue;
constexpr auto kLabel = ('{' >> (kItem % ',') >> ('}' | Expected("load.want-brace"))) | kItem;
constexpr auto kEnclosed = ('(' | Expected("load.want-formula")) >> kFormula >>
                           (')' | Expected("expected.closing"));
constexpr auto kSigned = kLabel >> kEnclosed;
constexpr auto kComparisons = kSide >> (&kCompare | Expected("load.want-comparison")) >>
                              +(kCompare >> kSide);
constexpr auto kEnd = x3::eoi | Expected("load.want-end");
constexpr auto kWhere = -(x3::lit("where") >> kConditions >> (kComparisons % ',')) >> kEnd;
constexpr auto kClosure = (kSigned % ',') >> kWhere;
constexpr auto kRule = (kSigned % ',') >> (x3::lit("=>") | Expected("load.want-arrow")) >>
                       (x3::lit("close") | ((kNewBranch >> (kSigned % ',')) % '|')) >> kWhere;
constexpr auto kTextbookLines = (kSign >> kEnclosed) % ',';
constexpr auto kTextbookRule = kTextbookLines >> (x3::lit("=>") | Expected("load.want-arrow")) >>
                               -kReach >>
                               (x3::lit("close") | ((kNewBranch >> kTextbookLines) % '|')) >> kEnd;

}  // namespace

FormulaId SchemaReader::keep(Schema schema) {
  // Functions on schemas recurse, and nested abbreviations can double a schema at each level.
  constexpr std::size_t kLargestSchema = 200;
  // A line has room for ten formulas of the largest size.
  constexpr std::size_t kMostOnALine = 10 * kLargestSchema;
  if (nodeCount(schema) > kLargestSchema || built_.size() > kMostOnALine) {
    throw InputError(message("load.large-formula", kLargestSchema));
  }
  built_.push_back(std::move(schema));
  return static_cast<FormulaId>(built_.size() - 1);
}

FormulaId SchemaReader::atom(const std::string& name) {
  if (name.size() != 1 || name[0] < 'A' || name[0] > 'Z') {
    throw InputError(message("load.no-connective", name));
  }
  auto known = std::find(formulaLetters_.begin(), formulaLetters_.end(), name);
  if (known == formulaLetters_.end()) known = formulaLetters_.insert(known, name);
  if (formulaLetters_.size() > kMaxSchemaVariables) throw InputError(message("load.many-letters"));
  Schema schema;
  schema.variable = static_cast<std::size_t>(known - formulaLetters_.begin());
  return keep(schema);
}

FormulaId SchemaReader::apply(Op op, std::span<const FormulaId> arguments) {
  Schema schema{Schema::Kind::connective, 0, op, {}, {}};
  schema.parts.reserve(arguments.size());
  for (const FormulaId argument : arguments) schema.parts.push_back(std::move(built_[argument]));
  const Connective& connective = logic_->signature[op];
  if (keepsAbbreviations_ || connective.meaning == Connective::Meaning::table) {
    return keep(std::move(schema));
  }
  if (connective.meaning == Connective::Meaning::absent) throw UndefinedAbbreviation(op);
  mentionsParameter_ |= connective.mentionsParameter;
  return keep(substituted(connective.definition, schema.parts));
}

FormulaId SchemaReader::raise(FormulaId base, const IndexSum& exponent, bool tower) {
  if (!logic_->signature.isPrimitive(kNot) || !logic_->signature.isPrimitive(kAnd)) {
    throw InputError(message("load.no-exponents"));
  }
  requireExponent(exponent.constant);
  if (exponent.isConstant() && exponent.constant < 0) {
    throw InputError(message("syntax.negative-exponent"));
  }
  return keep(
      {tower ? Schema::Kind::tower : Schema::Kind::power, 0, kAtom, exponent, {built_[base]}});
}

IndexSum SchemaReader::index(char letter) {
  if (letter == 'n' && logic_->parameter) {
    mentionsParameter_ = true;
    return {*logic_->parameter, {}};
  }
  if (indexLetters_.find(letter) == std::string::npos) indexLetters_ += letter;
  if (indexLetters_.size() > kMaxSchemaVariables) throw InputError(message("load.many-indices"));
  IndexSum sum;
  sum.factors[indexLetters_.find(letter)] = 1;
  return sum;
}

Op SchemaReader::head(std::string_view& rest) {
  const std::string_view start = rest;
  keepsAbbreviations_ = true;
  const Schema read = schema(rest);
  keepsAbbreviations_ = false;
  if (!read.isOneConnective()) {
    throw source_->error(start, message("load.bad-head"));
  }
  return read.op;
}

Schema SchemaReader::schema(std::string_view& rest) {
  ReadFormula read;
  rest.remove_prefix(readFormula(*source_, rest, *this, read));
  rest = trimmed(rest);
  return std::move(built_[read.id]);
}

LabelSchema SchemaReader::label(std::string_view& rest) {
  RuleReader line(*this);
  rest = trimmed(rest.substr(parsePrefix(rest, kLabel, line)));
  return line.label;
}

ValueSet SchemaReader::values(std::string_view& rest) {
  const std::string_view start = rest;
  if (rest.starts_with('{') && trimmed(rest.substr(1)).starts_with('}')) {
    rest = trimmed(rest.substr(rest.find('}') + 1));
    return {};
  }
  const LabelSchema read = label(rest);
  for (const LabelSchema::Range& range : read.ranges) {
    if (!range.first.isConstant() || !range.last.isConstant()) {
      throw source_->error(start, message("load.index-outside-rule"));
    }
  }
  return read.evaluate({});
}

IndexSum SchemaReader::sum(std::string_view& rest) {
  IndexSum result;
  const std::size_t length = readIndexSum(rest, *this, result);
  if (length == 0) throw source_->unexpected(rest, message("load.want-index"));
  rest.remove_prefix(length);
  return result;
}

RuleSchema SchemaReader::rule(std::string_view line, bool hasArrow) {
  RuleReader state(*this);
  if (hasArrow) {
    parsePrefix(line, kRule, state);
  } else {
    parsePrefix(line, kClosure, state);
  }
  state.rule.indexLetters = indexLetters_;
  return state.rule;
}

RuleSchema SchemaReader::textbookRule(std::string_view line, Reach& reach) {
  RuleReader state(*this);
  keepsAbbreviations_ = true;
  parsePrefix(line, kTextbookRule, state);
  keepsAbbreviations_ = false;
  reach = state.reach;
  state.rule.indexLetters = indexLetters_;
  return std::move(state.rule);
}

Schema SchemaReader::expanded(const Schema& schema) {
  Schema result{schema.kind, schema.variable, schema.op, schema.exponent, {}};
  for (const Schema& part : schema.parts) result.parts.push_back(expanded(part));
  if (schema.kind != Schema::Kind::connective || logic_->signature.isPrimitive(schema.op)) {
    return result;
  }
  if (!logic_->signature.has(schema.op)) throw UndefinedAbbreviation(schema.op);
  return std::move(
      built_[keep(substituted(logic_->signature[schema.op].definition, result.parts))]);
}

RuleSchema SchemaReader::expanded(RuleSchema rule) {
  for (SignedSchema& line : rule.premises) line.formula = expanded(line.formula);
  for (std::vector<SignedSchema>& lines : rule.alternatives) {
    for (SignedSchema& line : lines) line.formula = expanded(line.formula);
  }
  return rule;
}

std::vector<IndexSum> readConditions(SchemaReader& reader, std::string_view text) {
  RuleReader line(reader);
  parsePrefix(text, (kComparisons % ',') >> kEnd, line);
  return line.rule.conditions;
}

}  // namespace paratab
