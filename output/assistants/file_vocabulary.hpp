#pragma once

#include "calculus/notation/notation.hpp"
#include "calculus/rules/steps/axiom_roles.hpp"
#include "calculus/support/words.hpp"
#include "output/assistants/identifiers.hpp"

namespace paratab {

/// A formula's text, and whether it needs brackets as an operand.
struct Phrase {
  enum class Form : std::uint8_t { word, applied, prefix, infix };
  std::string text;
  Form form = Form::word;

  [[nodiscard]] std::string within(Form loosest) const {
    return form > loosest ? "(" + text + ")" : text;
  }
};

/// The names and symbols that all the theorems of a file share.
class FileVocabulary {
 public:
  FileVocabulary(const Assistant& assistant, const Logic& logic, Identifiers& identifiers)
      : assistant_(&assistant), axioms_(logic), constructors_(logic.signature.size()) {
    for (Op op = kAtom + 1; op < logic.signature.size(); ++op) {
      constexpr std::array kStandard{"",
                                     "Negation",
                                     "Consistency",
                                     "Conjunction",
                                     "Disjunction",
                                     "Implication",
                                     "Biconditional",
                                     "StrongNegation",
                                     "Verum",
                                     "Falsum"};
      const std::string name =
          op < kStandard.size() ? kStandard[op] : "Op_" + logic.signature[op].name;
      if (logic.signature.isPrimitive(op)) constructors_[op] = identifiers.take(name, "Op");
    }
    for (const Axiom& axiom : logic.axioms) {
      // The proof of the deduction theorem has these variables. A number would make P look like
      // P_2.
      const bool clashes = isOneOf(axiom.name, "A B C G H") || identifiers.isTaken(axiom.name);
      schemas_.push_back(identifiers.take(axiom.name + (clashes ? "_" : ""), "Ax"));
    }
  }

  [[nodiscard]] const Assistant& assistant() const { return *assistant_; }
  [[nodiscard]] const AxiomRoles& axioms() const { return axioms_; }
  [[nodiscard]] const std::string& constructor(Op op) const { return constructors_[op]; }
  [[nodiscard]] const std::string& schema(std::size_t axiom) const { return schemas_[axiom]; }
  [[nodiscard]] bool usesPowers() const { return usesPowers_; }

  [[nodiscard]] Phrase compound(Op op, const std::vector<Phrase>& parts) const {
    using Form = Phrase::Form;
    if (op > kImp) {
      Phrase whole{constructors_[op], parts.empty() ? Form::word : Form::applied};
      for (const Phrase& part : parts) whole.text += " " + part.within(Form::word);
      return whole;
    }
    const std::string symbol(assistant_->symbols[op - kNot]);
    // Two signs in a row could be read as one.
    if (parts.size() == 1) return {symbol + parts[0].within(Form::word), Form::prefix};
    return {parts[0].within(Form::prefix) + " " + symbol + " " + parts[1].within(Form::prefix),
            Form::infix};
  }

  Phrase raised(const Phrase& base, int exponent, bool isTower) {
    usesPowers_ = true;
    return {(isTower ? "tower " : "power ") + base.within(Phrase::Form::word) + " " +
                std::to_string(exponent),
            Phrase::Form::applied};
  }

  Phrase phraseOf(const Schema& schema) {
    if (schema.kind == Schema::Kind::variable) return {asciiStyle().letter(schema.variable)};
    std::vector<Phrase> parts;
    for (const Schema& part : schema.parts) parts.push_back(phraseOf(part));
    if (schema.kind == Schema::Kind::connective) return compound(schema.op, parts);
    return raised(parts[0], schema.exponent.constant, schema.kind == Schema::Kind::tower);
  }

 private:
  const Assistant* assistant_;
  AxiomRoles axioms_;
  std::vector<std::string> constructors_;
  std::vector<std::string> schemas_;
  bool usesPowers_ = false;
};

/// The formulas of an axiom's letters, in their order.
inline std::vector<FormulaId> lettersOf(const Logic& logic, std::size_t axiom,
                                        const Formulas& formulas, FormulaId instance) {
  const Binding binding = logic.axioms[axiom].schema.match(formulas, instance).at(0);
  std::vector<FormulaId> letters(binding.formulas.begin(), binding.formulas.end());
  std::erase(letters, kNoFormula);
  return letters;
}

}  // namespace paratab
