// A line under hypotheses becomes a claim about the premises with those hypotheses in front. The
// atoms are variables of the theorem, so it holds for any formulas in their place.

#include "output/assistants/theorem.hpp"

#include <unordered_map>

#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "output/assistants/script.hpp"

namespace paratab {
namespace {

class TheoremWriter {
 public:
  TheoremWriter(FileVocabulary& vocabulary, const Checked<Derivation>& derivation,
                const std::map<std::string, std::string>& atoms, const Identifiers& taken)
      : vocabulary_(&vocabulary),
        assistant_(&vocabulary.assistant()),
        derivation_(&derivation),
        formulas_(derivation.problem().formulas),
        atoms_(&atoms),
        lineStem_(taken.freeStem("h")),
        contextStem_(taken.freeStem("G")),
        formulaStem_(taken.freeStem("f")) {}

  std::string write(const std::string& name) {
    const Problem& problem = derivation_->problem();
    std::string variables;
    for (FormulaId id = 0; id < formulas_.size(); ++id) {
      if (formulas_.op(id) == kAtom) variables += atoms_->at(formulas_.name(id)) + " ";
    }
    std::string premises = joined(problem.premises, assistant_->between,
                                  [&](FormulaId id) { return phraseOf(id).text; });
    premises = premises.empty() ? assistant_->emptyList : filled(assistant_->list, {premises});
    const std::string conclusion = phraseOf(problem.conclusions[0]).text;
    isInStatement_ = false;
    // The proof may use a part of the statement on each of its lines, so long parts get names.
    std::erase_if(phrases_,
                  [&](const auto& known) { return known.second.text.size() > longestInProof(); });
    define(contextStem_ + "0", premises, assistant_->listType);
    for (const DerivedLine& line : **derivation_) writeLine(line);
    return filled(
        assistant_->theorem,
        {name, variables.empty() ? "" : " (" + variables + ": Formula)",
         shared_ + premises + " " + std::string(assistant_->turnstile) + " " + conclusion,
         introductions_ + script_.text(*assistant_), lineStem_ + std::to_string(depths_.size())});
  }

 private:
  void define(const std::string& name, const std::string& text, std::string_view type) {
    script_.add(name, text, filled(assistant_->definition, {name, text, std::string(type)}));
  }

  /// No one reads a long proof, and an assistant's time grows with its text.
  [[nodiscard]] std::size_t longestInProof() const {
    return (*derivation_)->size() < Script::kLong ? 160 : 40;
  }

  /// A long formula gets a name, since shared parts can make its text exponentially long.
  Phrase shortened(FormulaId id, Phrase phrase) {
    constexpr std::size_t kLongestInStatement = 2000;
    if (phrase.text.size() <= (isInStatement_ ? kLongestInStatement : longestInProof())) {
      return phrase;
    }
    const std::string name = formulaStem_ + std::to_string(id);
    if (isInStatement_) {
      shared_ += filled(assistant_->sharedInStatement, {name, phrase.text});
      introductions_ += filled(assistant_->introduction, {name});
    } else {
      define(name, phrase.text, "Formula");
    }
    return {name};
  }

  const Phrase& phraseOf(FormulaId root) {
    for (std::vector<FormulaId> waiting{root}; !waiting.empty(); tick()) {
      const FormulaId id = waiting.back();
      const Formulas::Exponential tower = formulas_.asTower(id);
      const Formulas::Exponential power = tower.exponent > 0 ? tower : formulas_.asPower(id);
      const bool isRaised = power.exponent > (vocabulary_->usesPowers() ? 0 : 1);
      const std::size_t before = waiting.size();
      std::vector<Phrase> parts;
      for (const FormulaId part : isRaised ? std::span(&power.base, 1) : formulas_.arguments(id)) {
        if (phrases_.contains(part)) {
          parts.push_back(phrases_[part]);
        } else {
          waiting.push_back(part);
        }
      }
      if (waiting.size() > before) continue;
      waiting.pop_back();
      if (phrases_.contains(id)) continue;
      if (formulas_.op(id) == kAtom) {
        phrases_[id] = {atoms_->at(formulas_.name(id))};
      } else {
        phrases_[id] = shortened(
            id, isRaised ? vocabulary_->raised(parts[0], power.exponent, tower.exponent > 0)
                         : vocabulary_->compound(formulas_.op(id), parts));
      }
    }
    return phrases_[root];
  }

  std::string operand(FormulaId id) { return phraseOf(id).within(Phrase::Form::word); }

  [[nodiscard]] std::string cite(LineId line, std::size_t depth) const {
    std::string text = lineStem_ + std::to_string(line + 1);
    for (std::size_t outer = depths_[line]; outer < depth; ++outer) text = "(weaken " + text + ")";
    return text;
  }

  /// An instance of the axiom, and modus ponens with each of the proofs.
  std::string byAxiom(std::size_t axiom, const std::vector<FormulaId>& antecedents,
                      const std::vector<std::string>& proofs, FormulaId conclusion) {
    for (auto antecedent = antecedents.rbegin(); antecedent != antecedents.rend(); ++antecedent) {
      conclusion = formulas_.make(kImp, *antecedent, conclusion);
    }
    std::string letters;
    for (const FormulaId id : lettersOf(derivation_->logic(), axiom, formulas_, conclusion)) {
      letters += " " + operand(id);
    }
    std::string text = filled(assistant_->schemaUse, {vocabulary_->schema(axiom), letters});
    for (const std::string& proof : proofs) text = "MP " + proof + " (" + text + ")";
    return text;
  }

  [[nodiscard]] std::string premiseAt(FormulaId formula) const {
    const std::vector<FormulaId>& premises = derivation_->problem().premises;
    const auto position = static_cast<std::size_t>(
        std::find(premises.begin(), premises.end(), formula) - premises.begin());
    if (premises.size() > kMostPremisesWalked) {
      return "premise (listedIn " + contextStem_ + "0 " + std::to_string(position) + ")";
    }
    std::string text = "premise ";
    for (std::size_t i = 0; i < position; ++i) text += "(there ";
    return text + "here" + std::string(position, ')');
  }

  std::string reasonFor(const DerivedLine& line) {
    using Rule = DerivedLine::Rule;
    const auto formulaAt = [&](std::size_t at) { return (**derivation_)[line.from[at]].formula; };
    const auto box = [&](std::size_t at) {
      return "deduction " + cite(line.from[at], line.depth + 1);
    };
    std::vector<FormulaId> antecedents;
    std::vector<std::string> proofs;
    for (std::size_t at = 0; at < line.from.size(); ++at) {
      antecedents.push_back(formulaAt(at));
      proofs.push_back(cite(line.from[at], line.depth));
    }
    switch (line.rule) {
      case Rule::premise:
        return premiseAt(line.formula);
      case Rule::hypothesis:
        return "premise here";
      case Rule::axiom:
        return byAxiom(line.axiom, antecedents, proofs, line.formula);
      case Rule::modusPonens:
        return "MP " + proofs[0] + " " + proofs[1];
      case Rule::deduction:
        return box(1);
      case Rule::cases:
        break;
    }
    return byAxiom(*vocabulary_->axioms().axiomFor(AxiomRole::cases),
                   {formulas_.make(kImp, formulaAt(1), line.formula),
                    formulas_.make(kImp, formulaAt(3), line.formula), formulaAt(0)},
                   {"(" + box(2) + ")", "(" + box(4) + ")", proofs[0]}, line.formula);
  }

  void writeLine(const DerivedLine& line) {
    const std::string number = std::to_string(depths_.size() + 1);
    const bool opens = line.rule == DerivedLine::Rule::hypothesis;
    contexts_.resize(line.depth + (opens ? 0 : 1), contextStem_ + "0");
    if (opens) {
      define(contextStem_ + number, operand(line.formula) + " :: " + contexts_.back(),
             assistant_->listType);
      contexts_.push_back(contextStem_ + number);
    }
    const std::string formula = phraseOf(line.formula).text;
    const std::string reason = reasonFor(line);
    script_.add(lineStem_ + number, contexts_.back() + " " + formula,
                filled(assistant_->step, {lineStem_ + number, contexts_.back(), formula, reason}));
    depths_.push_back(line.depth);
  }

  FileVocabulary* vocabulary_;
  const Assistant* assistant_;
  const Checked<Derivation>* derivation_;
  Formulas formulas_;
  const std::map<std::string, std::string>* atoms_;
  std::string lineStem_;
  std::string contextStem_;
  std::string formulaStem_;
  std::unordered_map<FormulaId, Phrase> phrases_;
  bool isInStatement_ = true;
  std::string shared_;
  std::string introductions_;
  Script script_;
  std::vector<std::string> contexts_{contextStem_ + "0"};
  std::vector<std::size_t> depths_;  ///< Of the lines so far.
};

}  // namespace

std::string theoremOf(FileVocabulary& vocabulary, const std::string& name,
                      const Checked<Derivation>& derivation,
                      const std::map<std::string, std::string>& atoms, const Identifiers& taken) {
  return TheoremWriter(vocabulary, derivation, atoms, taken).write(name);
}

}  // namespace paratab
