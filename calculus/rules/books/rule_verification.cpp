#include "calculus/rules/books/rule_verification.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "calculus/notation/notation.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

using Row = std::vector<Value>;
constexpr Value kForgotten = -1;

void markExponentLetters(const Schema& schema, std::set<std::size_t>& letters) {
  for (std::size_t i = 0; i < kMaxSchemaVariables; ++i) {
    if (schema.exponent.factors[i] != 0) letters.insert(i);
  }
  for (const Schema& part : schema.parts) markExponentLetters(part, letters);
}

bool hasNegativeExponent(const Schema& schema, const Binding& binding) {
  return schema.exponent.evaluate(binding).value_or(0) < 0 ||
         std::any_of(
             schema.parts.begin(), schema.parts.end(),
             [&](const Schema& part) { return hasNegativeExponent(part, binding); });
}

/// Verifies one rule with atoms for its letters and numbers for its exponents.
class Instance {
 public:
  Instance(const Logic& logic, const RuleSchema& rule, const Binding& exponents,
           std::size_t& effort)
      : logic_(&logic), rule_(&rule), binding_(exponents), effort_(&effort) {
    for (const SignedSchema& premise : rule.premises) nameLetters(premise.formula);
    for (const SignedSchema& premise : rule.premises) {
      premises_.push_back(premise.formula.build(formulas_, binding_));
    }
  }

  void verify() {
    std::vector<bool> shown(formulas_.size());
    for (FormulaId id = 0; id < formulas_.size(); ++id) shown[id] = formulas_.op(id) == kAtom;
    for (const FormulaId premise : premises_) shown[premise] = true;
    for (const auto& alternative : rule_->alternatives) {
      for (const SignedSchema& line : alternative) {
        const FormulaId part = line.formula.find(formulas_, binding_);
        if (part >= premises_[0]) fail(message("load.not-a-part"));
        shown[part] = true;
      }
    }
    const std::set<Row> rows = valuations(shown);
    for (const Row& row : rows) requireSound(row);
    if (!rule_->alternatives.empty()) requireComplete(rows);
  }

 private:
  void nameLetters(const Schema& schema) {
    if (schema.kind == Schema::Kind::variable) {
      binding_.formulas[schema.variable] =
          formulas_.atom(std::string(1, static_cast<char>('A' + schema.variable)));
    }
    for (const Schema& part : schema.parts) nameLetters(part);
  }

  [[noreturn]] void fail(const Message& reason) const { throw InputError(reason, rule_->offset); }

  void spend(std::size_t work) {
    // All the rules of a file share this effort, which keeps its loading to about a second.
    constexpr std::size_t kMostEffort = 200'000'000;
    tick(work);
    *effort_ += work;
    if (*effort_ > kMostEffort) {
      fail(message("load.large-rules"));
    }
  }

  /// All valuations, with each value forgotten once it is neither shown nor needed any more.
  std::set<Row> valuations(const std::vector<bool>& shown) {
    std::vector<FormulaId> lastUse(formulas_.size());
    for (FormulaId id = 0; id < formulas_.size(); ++id) {
      for (const FormulaId part : formulas_.arguments(id)) lastUse[part] = id;
      for (const auto& instance : restrictionsOn(*logic_, formulas_, id)) {
        lastUse[instance.source] = id;
      }
    }
    std::set<Row> rows{Row(formulas_.size(), kForgotten)};
    for (FormulaId id = 0; id < formulas_.size(); ++id) {
      const auto restrictions = restrictionsOn(*logic_, formulas_, id);
      std::set<Row> longer;
      for (Row row : rows) {
        const ValueSet allowed = allowedValues(*logic_, formulas_, id, restrictions, row);
        for (FormulaId part = 0; part < id; ++part) {
          if (!shown[part] && lastUse[part] <= id) row[part] = kForgotten;
        }
        for (const Value value : allowed.members()) {
          // Putting a row into the set costs about as much as copying this many values.
          constexpr std::size_t kInsertCost = 50;
          spend(row.size() + kInsertCost);
          row[id] = value;
          longer.insert(row);
        }
      }
      rows = std::move(longer);
    }
    return rows;
  }

  [[nodiscard]] std::string describe(const Row& row) const {
    const Notation notation(*logic_, formulas_);
    std::vector<std::string> equations;
    for (FormulaId id = 0; id < formulas_.size(); ++id) {
      if (row[id] == kForgotten) continue;
      equations.push_back(notation.quote(id) + " = " + logic_->labels.name(row[id]));
    }
    return joined(equations, ", ");
  }

  [[nodiscard]] bool meetsPremises(const Row& row, Binding& binding) const {
    for (std::size_t i = 0; i < premises_.size(); ++i) {
      if (!rule_->premises[i].label.match(row[premises_[i]], binding)) return false;
    }
    return rule_->permits(binding);
  }

  [[nodiscard]] bool meetsBranch(const Row& row, const Binding& binding) const {
    return std::any_of(
        rule_->alternatives.begin(), rule_->alternatives.end(), [&](const auto& branch) {
          return std::all_of(branch.begin(), branch.end(), [&](const SignedSchema& line) {
            return line.label.evaluate(binding).contains(
                row[line.formula.find(formulas_, binding)]);
          });
        });
  }

  void requireSound(const Row& row) const {
    Binding binding = binding_;
    if (!meetsPremises(row, binding) || meetsBranch(row, binding)) return;
    fail(message(rule_->alternatives.empty() ? "load.closes-wrongly" : "load.unsound",
                 describe(row)));
  }

  void requireComplete(const std::set<Row>& rows) {
    const FormulaId premise = premises_[0];
    std::map<Row, ValueSet> possible;
    for (Row row : rows) {
      const Value value = std::exchange(row[premise], kForgotten);
      possible[row] |= ValueSet::of(value);
    }
    for (const auto& [parts, values] : possible) {
      Row row = parts;
      for (const Value value : (logic_->matrix.all - values).members()) {
        spend(row.size());
        row[premise] = value;
        Binding binding = binding_;
        if (!meetsPremises(row, binding) || !meetsBranch(row, binding)) continue;
        fail(message("load.incomplete", describe(parts), logic_->labels.name(value)));
      }
    }
  }

  const Logic* logic_;
  const RuleSchema* rule_;
  Binding binding_;
  std::size_t* effort_;
  Formulas formulas_;
  std::vector<FormulaId> premises_;
};

/// An exponent by which the powers of a formula have begun to repeat, or one past `most`.
int powersRepeatBy(const Logic& logic, int most) {
  std::vector<ValueSet> powers;
  for (const Value value : logic.matrix.all.members()) powers.push_back(ValueSet::of(value));
  int exponent = 0;
  for (std::set<std::vector<ValueSet>> seen;
       logic.patterns && exponent <= most && seen.insert(powers).second; ++exponent) {
    for (ValueSet& values : powers) values = logic.patterns->consistency.image(values);
  }
  return exponent;
}

int largestConstant(const Schema& schema) {
  int largest = std::abs(schema.exponent.constant);
  for (const Schema& part : schema.parts) largest = std::max(largest, largestConstant(part));
  return largest;
}

/// How far the rule's numbers can put off the exponents at which it starts or stops to apply.
int largestShift(const RuleSchema& rule) {
  int inConditions = 0;
  for (const IndexSum& sum : rule.conditions) inConditions += std::abs(sum.constant);
  int inLines = 0;
  std::vector<SignedSchema> lines = rule.premises;
  for (const auto& more : rule.alternatives) append(lines, more);
  for (const SignedSchema& line : lines) {
    inLines = std::max(inLines, largestConstant(line.formula));
    for (const LabelSchema::Range& range : line.label.ranges) {
      inLines = std::max({inLines, std::abs(range.first.constant), std::abs(range.last.constant)});
    }
  }
  return inConditions + inLines;
}

/// Numbers for the letters in the rule's exponents, up to where nothing new happens.
std::vector<Binding> exponentChoices(const Logic& logic, const RuleSchema& rule) {
  std::set<std::size_t> letters;
  for (const SignedSchema& premise : rule.premises) markExponentLetters(premise.formula, letters);
  const std::size_t inPremises = letters.size();
  for (const auto& lines : rule.alternatives) {
    for (const SignedSchema& line : lines) markExponentLetters(line.formula, letters);
  }
  if (letters.size() > inPremises) {
    throw InputError(message("load.new-exponent"), rule.offset);
  }
  if (letters.size() > 2) throw InputError(message("load.many-exponents"), rule.offset);
  std::vector<Binding> choices(1);
  if (letters.empty()) return choices;

  for (const IndexSum& condition : rule.conditions) {
    int terms = 0;
    for (const int factor : condition.factors) terms += factor * factor;
    if (terms > 2) {
      throw InputError(message("load.wide-condition"), rule.offset);
    }
  }
  // Two letters already give over 14,000 instances at this limit, and each is verified by itself.
  constexpr int kLargestExponent = 120;
  // Two more exponents, for safety, show the rule at work after the values have begun to repeat.
  const int largest = std::max(logic.matrix.all.size(), powersRepeatBy(logic, kLargestExponent)) +
                      largestShift(rule) + 2;
  if (largest > kLargestExponent) {
    throw InputError(message("load.high-exponents", kLargestExponent), rule.offset);
  }
  for (const std::size_t letter : letters) {
    std::vector<Binding> more;
    for (Binding binding : choices) {
      for (int exponent = 0; exponent <= largest; ++exponent) {
        binding.indices[letter] = exponent;
        more.push_back(binding);
      }
    }
    choices = std::move(more);
  }
  return choices;
}

}  // namespace

void verifyRules(const Logic& logic) {
  std::size_t effort = 0;
  for (const auto* rules : {&logic.rules, &logic.closures}) {
    for (const RuleSchema& rule : *rules) {
      if (rule.isBuiltIn) continue;
      for (const Binding& exponents : exponentChoices(logic, rule)) {
        const bool exists = std::none_of(
            rule.premises.begin(), rule.premises.end(),
            [&](const auto& premise) { return hasNegativeExponent(premise.formula, exponents); });
        if (exists && rule.permits(exponents)) Instance(logic, rule, exponents, effort).verify();
      }
    }
  }
}

}  // namespace paratab
