// Completeness is the usual induction on formulas. If the rules for +X and -X are both sound, and
// what they give cannot hold together, then each one's lines also imply its premise. So it is
// enough that every compound has such a pair of rules, that the lines which are left settle a value
// for each atom, and that applying rules comes to an end.
#include "calculus/rules/books/textbook_verification.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "calculus/kernel/crossings.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/notation/notation.hpp"
#include "calculus/rules/books/rule_book.hpp"
#include "calculus/rules/books/start.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// Whether the kernel accepts a step, with the tables of all the formulas.
bool isSound(const Logic& logic, const Formulas& formulas, Claims premises,
             std::vector<Claims> branches, std::optional<SignedFormula> opening = std::nullopt) {
  Tables tables;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if (formulas.op(id) != kAtom) tables.push_back(id);
  }
  Entailment entailment(logic, formulas);
  return stepHolds(logic, formulas, entailment,
                   {tables, std::move(premises), std::move(branches), std::move(opening)});
}

class CompletenessCheck {
 public:
  CompletenessCheck(const Logic& logic, std::size_t offset) : logic_(&logic), offset_(offset) {}

  void run() {
    const bool takesNegationApart = hasRulesFor({Schema::overLetters(kNot, 1)});
    for (Op op = kAtom + 1; op < logic_->signature.size(); ++op) {
      if (!logic_->signature.isPrimitive(op)) continue;
      const Schema compound = Schema::overLetters(op, logic_->signature[op].arity);
      if (op != kNot || takesNegationApart) requireRulesFor(compound);
      if (!takesNegationApart && logic_->signature.isPrimitive(kNot)) {
        requireRulesFor({Schema::Kind::connective, 0, kNot, {}, {compound}});
      }
    }
    requireLiteralsSettled(!takesNegationApart && logic_->signature.isPrimitive(kNot));
  }

 private:
  [[nodiscard]] std::array<ValueSet, 2> signs() const {
    return {logic_->matrix.designated, logic_->undesignated()};
  }

  [[nodiscard]] bool hasRulesFor(const Schema& shape) const {
    return std::any_of(logic_->textbook.begin(), logic_->textbook.end(),
                       [&](const TextbookRule& row) {
                         return !row.isForAtoms && row.rule.premises.size() == 1 &&
                                row.rule.premises[0].formula == shape;
                       });
  }

  /// Starts afresh with the instance of a shape over atoms, and all that the rules make of it.
  FormulaId instanceOf(const Schema& shape) {
    formulas_ = {};
    Binding letters;
    for (std::size_t i = 0; i < kMaxSchemaVariables && (shape.letters() >> i) != 0; ++i) {
      letters.formulas[i] = formulas_.atom(std::string(1, static_cast<char>('A' + i)));
    }
    const FormulaId whole = shape.build(formulas_, letters);
    // The published rules give about ten.
    constexpr std::size_t kMostFormulas = 200;
    formulas_.allowOnly(kMostFormulas);
    try {
      addTextbookFormulas(*logic_, formulas_, {{signs()[0], whole}, {signs()[1], whole}});
    } catch (const InputError&) {
      fail("load.textbook-endless", {{signs()[0], whole}});
    }
    return whole;
  }

  [[noreturn]] void fail(const char* why, const Claims& lines) const {
    const Notation notation(*logic_, formulas_);
    std::string text;
    for (const SignedFormula& line : lines) {
      text += (text.empty() ? "" : ", ") + asciiStyle().sign(*logic_, line.labels) + "(" +
              notation.text(line.formula) + ")";
    }
    throw InputError(message(why, text), offset_);
  }

  /// A chain of rules that is longer than the number of lines has come back to one of them.
  void requireNoCircle(const RuleBook& book, const SignedFormula& first) const {
    Claims lines{first};
    for (std::size_t length = 0; !lines.empty(); ++length) {
      if (length > signs().size() * formulas_.size()) fail("load.textbook-circle", {first});
      for (const SignedFormula& line : std::exchange(lines, {})) {
        for (const RuleInstance& rule : book.rulesFor(line.at(0))) {
          if (rule.isHeredity()) continue;
          for (const Claims& alternative : rule.alternatives) append(lines, alternative);
        }
      }
      sortUnique(lines);
    }
  }

  void requireRulesFor(const Schema& shape) {
    const FormulaId whole = instanceOf(shape);
    const RuleBook book(*logic_, formulas_, RuleSet::textbook);
    std::array<std::vector<RuleInstance>, 2> rules;
    for (std::size_t i = 0; i < 2; ++i) {
      const SignedFormula line{signs()[i], whole};
      requireNoCircle(book, line);
      rules[i] = book.rulesFor(line);
      std::erase_if(rules[i], std::mem_fn(&RuleInstance::isHeredity));
      // A line that always holds needs no rule.
      if (rules[i].empty() && !isSound(*logic_, formulas_, {}, {{line}})) {
        fail("load.textbook-missing", {line});
      }
    }
    for (const RuleInstance& first : rules[0]) {
      for (const RuleInstance& second : rules[1]) {
        if (!areOpposed(first, second)) {
          fail("load.textbook-overlap", {{signs()[0], whole}, {signs()[1], whole}});
        }
      }
    }
  }

  /// Whether no model has what both rules give. The opposite of `each` is `new`.
  [[nodiscard]] bool areOpposed(const RuleInstance& first, const RuleInstance& second) const {
    if ((first.reach == Reach::here) != (second.reach == Reach::here) ||
        (first.reach != Reach::here && first.reach == second.reach)) {
      return false;
    }
    for (const Claims& ours : first.alternatives) {
      for (Claims both : second.alternatives) {
        append(both, ours);
        if (!isSound(*logic_, formulas_, both, {})) return false;
      }
    }
    return true;
  }

  /// Lines about an atom that no value meets must close a branch, and what a world keeps of an atom
  /// must have a rule of heredity.
  void requireLiteralsSettled(bool hasNegatedAtoms) {
    const FormulaId top = instanceOf(hasNegatedAtoms ? Schema::overLetters(kNot, 1) : Schema());
    const RuleBook book(*logic_, formulas_, RuleSet::textbook);
    Claims literals;
    for (FormulaId id = 0; id <= top; ++id) {
      for (const ValueSet& sign : signs()) literals.push_back({sign, id});
    }
    for (const SignedFormula& line : literals) {
      for (const SignedFormula& other : literals) {
        if (isSound(*logic_, formulas_, {line, other}, {}) && !book.closure(line, other)) {
          fail("load.textbook-closure", {line, other});
        }
      }
      const std::vector<RuleInstance> rules = book.rulesFor(line);
      if (isSound(*logic_, formulas_, {line, SignedFormula::arrow(*logic_, 0, 1)},
                  {{line.at(1)}}) &&
          std::none_of(rules.begin(), rules.end(), std::mem_fn(&RuleInstance::isHeredity))) {
        fail("load.textbook-heredity", {line});
      }
    }
  }

  const Logic* logic_;
  std::size_t offset_;
  Formulas formulas_;
};

}  // namespace

void requireSound(const Logic& logic, const TextbookRule& row) {
  Formulas formulas;
  const Binding letters = Binding::toAtoms(formulas);
  const auto linesAt = [&](const std::vector<SignedSchema>& schemas, WorldId world) {
    Claims lines;
    for (const SignedSchema& line : schemas) {
      lines.push_back({line.label.fixed, line.formula.build(formulas, letters), world});
    }
    return lines;
  };
  Claims premises = linesAt(row.rule.premises, 0);
  std::vector<Claims> branches;
  for (const std::vector<SignedSchema>& alternative : row.rule.alternatives) {
    branches.push_back(linesAt(alternative, row.reach == Reach::here ? 0 : 1));
  }
  const SignedFormula arrow = SignedFormula::arrow(logic, 0, 1);
  if (row.reach == Reach::each) premises.push_back(arrow);
  if (!isSound(logic, formulas, std::move(premises), std::move(branches),
               row.reach == Reach::fresh ? std::optional(arrow) : std::nullopt)) {
    throw InputError(message("load.textbook-unsound"), row.rule.offset);
  }
}

void requireComplete(const Logic& logic, std::size_t offset) {
  CompletenessCheck(logic, offset).run();
}

}  // namespace paratab
