#include "calculus/notation/schema_notation.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "calculus/formula/pattern.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

bool isInfix(const Logic& logic, const Schema& schema) {
  return schema.kind == Schema::Kind::connective &&
         logic.signature[schema.op].form == Connective::Form::infix;
}

/// Whether the name in `rest` starts with the schema's symbols. It takes those off `rest`, and
/// gives the schema the name's exponents. A name leaves out an exponent that is 0.
bool fitToName(const Logic& logic, Schema& schema, std::span<const NamePiece>& rest) {
  const auto take = [&](NamePiece::Kind kind) -> std::optional<int> {
    if (rest.empty() || rest[0].kind != kind) return std::nullopt;
    return std::exchange(rest, rest.subspan(1))[0].value;
  };
  const auto takeConnective = [&] { return take(NamePiece::Kind::connective) == schema.op; };
  const bool isConnective = schema.kind == Schema::Kind::connective;
  if (isConnective && !isInfix(logic, schema) && !takeConnective()) return false;
  for (Schema& part : schema.parts) {
    if (isInfix(logic, schema) && &part != schema.parts.data() && !takeConnective()) return false;
    if (!fitToName(logic, part, rest)) return false;
  }
  if (isConnective || schema.kind == Schema::Kind::variable) return true;
  const bool isTower = schema.kind == Schema::Kind::tower;
  const int exponent = take(isTower ? NamePiece::Kind::tower : NamePiece::Kind::power).value_or(0);
  if (schema.exponent.isConstant() && schema.exponent.constant != exponent) return false;
  schema.exponent = {exponent, {}};
  if (exponent == 0) schema = Schema(schema.parts[0]);
  return true;
}

}  // namespace

std::string SchemaNotation::text(const Schema& schema) const {
  if (schema.kind == Schema::Kind::variable) return style_->letter(schema.variable);
  const bool isConnective = schema.kind == Schema::Kind::connective;
  std::vector<std::string> parts;
  for (const Schema& part : schema.parts) {
    const bool bracketed =
        isConnective ? isInfix(*logic_, part) : part.kind != Schema::Kind::variable;
    parts.push_back(bracketed ? "(" + text(part) + ")" : text(part));
  }
  if (!isConnective) {
    const bool isTower = schema.kind == Schema::Kind::tower;
    return parts[0] + (schema.exponent.isConstant()
                           ? style_->exponent(schema.exponent.constant, isTower)
                           : style_->raised(text(schema.exponent), isTower));
  }
  const Connective& connective = logic_->signature[schema.op];
  const std::string symbol = style_->symbol(connective);
  if (isInfix(*logic_, schema)) return parts[0] + " " + symbol + " " + parts[1];
  if (connective.form == Connective::Form::function) {
    return symbol + "(" + joined(parts, ", ") + ")";
  }
  return parts.empty() ? symbol : symbol + (isAsciiLetter(symbol.back()) ? " " : "") + parts[0];
}

std::string SchemaNotation::text(const LabelSchema& label) const {
  const auto set = [&](const ValueSet& values) { return style_->label(logic_->labels, values); };
  const auto isPlain = [](const LabelSchema::Range& run) {
    return (run.first.isConstant() && run.last.isConstant()) ||
           (run.family.size == 1 && run.first == run.last);
  };
  if (std::all_of(label.ranges.begin(), label.ranges.end(), isPlain)) {
    return set(label.evaluate({}));
  }
  const ValueSet earlier = label.fixed & ValueSet::run(0, label.ranges[0].family.first);
  std::vector<std::string> words;
  for (const Value value : earlier.members()) words.push_back(set(ValueSet::of(value)));
  for (const LabelSchema::Range& run : label.ranges) {
    words.push_back(style_->members(run.family.name, text(run.first), text(run.last)));
  }
  for (const Value value : (label.fixed - earlier).members()) {
    words.push_back(set(ValueSet::of(value)));
  }
  if (words.size() == 1 && label.ranges[0].first == label.ranges[0].last) return words[0];
  return style_->braced(joined(words, ","));
}

std::string SchemaNotation::text(const SignedSchema& line) const {
  return text(line.label) + "(" + text(line.formula) + ")";
}

std::string SchemaNotation::text(const IndexSum& sum) const {
  std::string out;
  for (std::size_t i = 0; i < indexLetters_.size(); ++i) {
    for (int k = 0; k < std::abs(sum.factors[i]); ++k) {
      out += {sum.factors[i] < 0 ? '-' : '+', indexLetters_[i]};
    }
  }
  if (sum.constant != 0 || out.empty()) {
    out += (sum.constant < 0 ? "" : "+") + style_->number(sum.constant);
  }
  return out[0] == '+' ? out.substr(1) : out;
}

std::string SchemaNotation::condition(const IndexSum& sum) const {
  IndexSum larger;
  IndexSum smaller;
  for (std::size_t i = 0; i < sum.factors.size(); ++i) {
    (sum.factors[i] > 0 ? larger : smaller).factors[i] = std::abs(sum.factors[i]);
  }
  if (larger.isConstant()) return text(smaller) + " <= " + std::to_string(sum.constant);
  smaller.constant = -sum.constant;
  return text(larger) + " >= " + text(smaller);
}

std::optional<Schema> shapeOf(const Logic& logic, const RuleName& name) {
  if (name.pieces.empty() || name.kind == RuleKind::textbook) return std::nullopt;
  const NamePiece& last = name.pieces.back();
  if (name.pieces.size() == 1 && last.kind == NamePiece::Kind::connective) {
    const auto op = static_cast<Op>(last.value);
    return Schema::overLetters(op, logic.signature[op].arity);
  }
  using enum Pattern::Shape;
  for (const Pattern::Shape shape : {power, negatedPower, contradiction, tower}) {
    const Pattern pattern{shape, kNoFormula,
                          last.kind == NamePiece::Kind::connective ? 0 : last.value};
    if (pattern.name() == name.pieces) return pattern.schema();
  }
  for (const std::vector<RuleSchema>* rows : {&logic.rules, &logic.closures}) {
    for (const RuleSchema& row : *rows) {
      Schema shape = row.premises[0].formula;
      std::span<const NamePiece> rest = name.pieces;
      if (fitToName(logic, shape, rest) && rest.empty()) return shape;
    }
  }
  return std::nullopt;
}

}  // namespace paratab
