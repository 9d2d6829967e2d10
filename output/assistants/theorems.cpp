// A line under hypotheses becomes a claim about the premises with those hypotheses in front. The
// atoms are variables of the theorem, so it holds for any formulas in their place.

#include <bit>
#include <unordered_map>
#include "calculus/hilbert/axiom_shapes.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "output/assistants/identifiers.hpp"
#include "output/text/text_derivation.hpp"

namespace paratab {
namespace {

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
class Vocabulary {
 public:
  Vocabulary(const Assistant& assistant, const Logic& logic, Identifiers& identifiers)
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
      if (logic.signature.isPrimitive(op)) constructors_[op] = identifiers.take(name);
    }
    for (const Axiom& axiom : logic.axioms) schemas_.push_back(identifiers.take(axiom.name));
  }

  [[nodiscard]] const Assistant& assistant() const { return *assistant_; }
  [[nodiscard]] const AxiomShapes& axioms() const { return axioms_; }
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
  AxiomShapes axioms_;
  std::vector<std::string> constructors_;
  std::vector<std::string> schemas_;
  bool usesPowers_ = false;
};

/// The formulas of an axiom's letters, in their order.
std::vector<FormulaId> lettersOf(const Logic& logic, std::size_t axiom, const Formulas& formulas,
                                 FormulaId instance) {
  const Binding binding = logic.axioms[axiom].schema.match(formulas, instance).at(0);
  std::vector<FormulaId> letters(binding.formulas.begin(), binding.formulas.end());
  std::erase(letters, kNoFormula);
  return letters;
}

class TheoremWriter {
 public:
  /// `atoms` has the identifier for each atom's name, and `taken` all of the file's.
  TheoremWriter(Vocabulary& vocabulary, const Checked<Derivation>& derivation,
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
    std::string premises;
    for (const FormulaId id : problem.premises) {
      premises += (premises.empty() ? "" : std::string(assistant_->between)) + phraseOf(id).text;
    }
    premises = premises.empty() ? assistant_->emptyList : filled(assistant_->list, {premises});
    const std::string conclusion = phraseOf(problem.conclusions[0]).text;
    isInStatement_ = false;
    define(contextStem_ + "0", premises, assistant_->listType);
    for (const DerivedLine& line : **derivation_) writeLine(line);
    return filled(assistant_->theorem,
                  {name, variables.empty() ? "" : " (" + variables + ": Formula)",
                   shared_ + premises + " " + std::string(assistant_->turnstile) + " " + conclusion,
                   steps_, lineStem_ + std::to_string(depths_.size())});
  }

 private:
  void define(const std::string& name, const std::string& text, std::string_view type) {
    steps_ += filled(assistant_->definition, {name, text, std::string(type)});
  }

  /// A long formula gets a name, since shared parts can make its text exponentially long.
  Phrase shortened(FormulaId id, Phrase phrase) {
    constexpr std::size_t kLongestInStatement = 2000;
    constexpr std::size_t kLongestInProof = 160;
    if (phrase.text.size() <= (isInStatement_ ? kLongestInStatement : kLongestInProof)) {
      return phrase;
    }
    const std::string name = formulaStem_ + std::to_string(id);
    if (isInStatement_) {
      shared_ += filled(assistant_->sharedInStatement, {name, phrase.text});
      steps_ += filled(assistant_->introduction, {name});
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
    return byAxiom(*vocabulary_->axioms().axiomFor(Law::cases),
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
    steps_ += filled(assistant_->step, {lineStem_ + number, contexts_.back(), formula, reason});
    depths_.push_back(line.depth);
  }

  Vocabulary* vocabulary_;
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
  std::string steps_;
  std::vector<std::string> contexts_{contextStem_ + "0"};
  std::vector<std::size_t> depths_;  ///< Of the lines so far.
};

/// The file's use of one of the two axioms of the deduction theorem, with A, B and C as in the law.
std::string useOf(Law law, const Logic& logic, Vocabulary& vocabulary) {
  Formulas formulas;
  std::vector<Phrase> phrases;
  const std::size_t axiom = *vocabulary.axioms().axiomFor(law);
  const FormulaId instance = instanceOf(law, formulas);
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    std::vector<Phrase> parts;
    for (const FormulaId part : formulas.arguments(id)) parts.push_back(phrases[part]);
    phrases.push_back(parts.empty() ? Phrase{formulas.name(id)}
                                    : vocabulary.compound(formulas.op(id), parts));
  }
  std::string letters;
  for (const FormulaId id : lettersOf(logic, axiom, formulas, instance)) {
    letters += " " + phrases[id].within(Phrase::Form::word);
  }
  return filled(vocabulary.assistant().schemaUse, {vocabulary.schema(axiom), letters});
}

/// The schemas, but for those of constants that no problem has.
std::string schemasOf(const std::vector<HilbertFinding>& findings, Vocabulary& vocabulary) {
  const Logic& logic = findings[0].finding.logic();
  std::string out;
  for (std::size_t i = 0; i < logic.axioms.size(); ++i) {
    const Axiom& axiom = logic.axioms[i];
    const auto needs = [&](const HilbertFinding& found) {
      return !axiom.needsConstantBeyond(found.finding.problem().formulas);
    };
    if (std::none_of(findings.begin(), findings.end(), needs)) continue;
    std::string letters;
    for (std::size_t letter = 0; letter < std::bit_width(axiom.schema.letters()); ++letter) {
      letters += asciiStyle().letter(letter) + " ";
    }
    out += filled(vocabulary.assistant().schema,
                  {vocabulary.schema(i), letters.empty() ? "" : " (" + letters + ": Formula)",
                   vocabulary.phraseOf(axiom.schema).text});
  }
  return out;
}

std::string formulasOf(const std::vector<HilbertFinding>& findings, const Vocabulary& vocabulary,
                       const std::string& schemas) {
  const Assistant& assistant = vocabulary.assistant();
  const Signature& signature = findings[0].finding.logic().signature;
  std::string constructors;
  std::string notations;
  for (Op op = kAtom + 1; op < signature.size(); ++op) {
    if (!signature.isPrimitive(op)) continue;
    const auto has = [op](const HilbertFinding& found) {
      return found.finding.problem().formulas.find(op, {}) != kNoFormula;
    };
    if (signature[op].arity == 0 && std::none_of(findings.begin(), findings.end(), has) &&
        schemas.find(vocabulary.constructor(op)) == std::string::npos) {
      continue;
    }
    constructors += "  | " + vocabulary.constructor(op) + " :";
    for (std::size_t i = 0; i < signature[op].arity; ++i) {
      constructors += " Formula " + std::string(assistant.arrow);
    }
    constructors += " Formula\n";
    if (op <= kImp) {
      notations += filled(assistant.notations[op - kNot], {vocabulary.constructor(op)});
    }
  }
  return filled(assistant.formulas, {constructors, notations});
}

}  // namespace

std::string theoremsFor(const Assistant& assistant, const std::vector<HilbertFinding>& findings) {
  const Logic& logic = findings.at(0).finding.logic();
  // Users' names are served first. An atom may have a theorem's name, since it is local.
  Identifiers global(assistant);
  Identifiers local(assistant);
  std::vector<std::string> names;
  std::map<std::string, std::string> atoms;
  bool hasBoxes = false;
  for (const HilbertFinding& found : findings) {
    const Problem& problem = found.finding.problem();
    names.emplace_back();
    if (!found.derivation) continue;
    names.back() = global.take(problem.name.empty() ? "derivable" : problem.name);
    for (FormulaId id = 0; id < problem.formulas.size(); ++id) {
      if (problem.formulas.op(id) != kAtom || atoms.contains(problem.formulas.name(id))) continue;
      atoms[problem.formulas.name(id)] = local.take(problem.formulas.name(id));
    }
    for (const DerivedLine& line : **found.derivation) hasBoxes = hasBoxes || line.depth > 0;
  }
  global.avoid(local);
  Vocabulary vocabulary(assistant, logic, global);
  const std::string schemas = schemasOf(findings, vocabulary);
  std::string unnamed;
  std::string named;
  for (std::size_t i = 0; i < findings.size(); ++i) {
    const Problem& problem = findings[i].finding.problem();
    std::string& out = problem.name.empty() ? unnamed : named;
    out += "\n" + commentOf(assistant, (problem.name.empty() ? "" : problem.name + ": ") +
                                           briefProblem(logic, problem, asciiStyle()) + " is " +
                                           outcomeAsText(findings[i]) + ".");
    if (findings[i].derivation) {
      out += TheoremWriter(vocabulary, *findings[i].derivation, atoms, global).write(names[i]);
    } else if (findings[i].finding.verdict() == Verdict::invalid) {
      const std::string model = modelAsText(findings[i].finding, {.ascii = true});
      for (const std::string_view row : splitLines(trimmed(model))) {
        out += commentOf(assistant, trimmed(row));
      }
    }
  }
  return commentOf(assistant, "The Hilbert calculus of " + logic.name + ". Written by paratab.") +
         formulasOf(findings, vocabulary, schemas) +
         std::string(vocabulary.usesPowers() ? assistant.powers : "") +
         filled(assistant.calculus, {schemas}) +
         (hasBoxes ? filled(assistant.deduction, {useOf(Law::weakening, logic, vocabulary),
                                                  useOf(Law::distribution, logic, vocabulary)})
                   : "") +
         unnamed + (named.empty() ? "" : filled(assistant.named, {named}));
}

}  // namespace paratab
