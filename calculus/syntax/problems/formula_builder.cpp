#include "calculus/syntax/problems/formula_builder.hpp"

#include <algorithm>

#include "calculus/support/limits.hpp"
#include "calculus/support/words.hpp"

namespace paratab {

FormulaId FormulaBuilder::atom(const std::string& name) {
  if (const auto found = defined_.find(name); found != defined_.end()) return found->second;
  if (const auto found = otherMeanings_.find(name); found != otherMeanings_.end()) {
    if (found->second.constant) return apply(*found->second.constant, {});
    doubt(found->second.mend);
  }
  const std::optional<Op> constant = asked_ == nullptr ? std::nullopt : constantNamed(name);
  if (constant && asked_->formulas.find(*constant, {}) != kNoFormula &&
      asked_->formulas.findAtom(name) == kNoFormula && !asked_->stated().empty()) {
    return apply(*constant, {});
  }
  const FormulaId id = problem_->formulas.atom(name);
  if (name == "n") refuseTwoUsesOfN();
  return id;
}

FormulaId FormulaBuilder::quotedAtom(const std::string& name) {
  return *quoted_.insert(problem_->formulas.atom(name)).first;
}

FormulaBuilder::OtherMeanings FormulaBuilder::otherMeanings(bool goesBothWays) const {
  const Formulas& formulas = problem_->formulas;
  OtherMeanings meanings;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if (formulas.op(id) != kAtom || quoted_.contains(id)) continue;
    const bool isSide =
        goesBothWays && (id == problem_->premises[0] || id == problem_->conclusions[0]);
    if (auto other = otherMeaningOf(formulas.name(id), formulas, logic_->signature, isSide)) {
      meanings.emplace(formulas.name(id), std::move(*other));
    }
  }
  return meanings;
}

void FormulaBuilder::doubt(const Message& mend) {
  if (doubts_ == Doubts::refused) throw InputError(mend);
  if (doubts_ == Doubts::passedOver) return;
  problem_->isInDoubt = true;
  problem_->note(mend);
}

bool FormulaBuilder::isLogicName(std::string_view script) const {
  std::string name;
  for (std::size_t at = 0; at < script.size(); ++at) {
    if (script[at] == '\\') {
      while (at + 1 < script.size() && isAsciiLetter(script[at + 1])) ++at;
    } else if (isAlphanumeric(script[at])) {
      name += script[at];
    }
  }
  std::vector<std::string> names = logic_->aliases;
  names.push_back(logic_->name);
  if (logic_->parameter) {
    names.push_back(logic_->name.substr(0, finalDigitsAt(logic_->name)) + "n");
  }
  return isOneOf(lowerCase(name), lowerCase(joined(names, " ")));
}

FormulaId FormulaBuilder::apply(Op op, std::span<const FormulaId> arguments) {
  if (op != meantBy(op) && logic_->signature.has(kCirc)) {
    doubt(message("doubt.strong-negation", logic_->name));
  }
  op = meantBy(op);
  const Connective& connective = logic_->signature[op];
  if (connective.meaning == Connective::Meaning::absent) {
    const Message lack = message("syntax.no-connective", logic_->name, connective.ascii);
    const bool isClassical = op == kXor || op == kNand || op == kNor;
    throw InputError(isClassical ? message("syntax.because", lack, message("slip.classical"))
                                 : lack);
  }
  if (connective.meaning == Connective::Meaning::table) {
    return problem_->formulas.make(op, arguments);
  }
  if (op == kStrongNot) {
    problem_->note(message("note.strong-negation", logic_->name));
  }
  problem_->usesParameter |= connective.mentionsParameter;
  Binding binding;
  std::copy(arguments.begin(), arguments.end(), binding.formulas.begin());
  return connective.definition.build(problem_->formulas, binding);
}

WritingId FormulaBuilder::written(FormulaId id, const Writing& writing) {
  Writing meant = writing;
  meant.op = meantBy(writing.op);
  return problem_->formulas.recordWriting(id, meant);
}

FormulaId FormulaBuilder::raise(FormulaId base, const IndexSum& exponent, bool tower) {
  if (!logic_->patterns) {
    throw InputError(message("syntax.no-exponents", logic_->name));
  }
  requireExponent(exponent.constant);
  if (exponent.constant < 0) throw InputError(message("syntax.negative-exponent"));
  readPowerZero_ = readPowerZero_ || (exponent.constant == 0 && !readExponentN_);
  return tower ? problem_->formulas.tower(base, exponent.constant)
               : problem_->formulas.power(base, exponent.constant);
}

IndexSum FormulaBuilder::index(char /*letter*/) {
  if (!logic_->parameter) {
    throw InputError(message("syntax.no-n", logic_->name));
  }
  problem_->usesParameter = true;
  readExponentN_ = true;
  refuseTwoUsesOfN();
  return {*logic_->parameter, {}};
}

void FormulaBuilder::refuseTwoUsesOfN() const {
  if (readExponentN_ && problem_->formulas.findAtom("n") != kNoFormula) {
    throw InputError(message("syntax.two-ns"));
  }
}

}  // namespace paratab
