#include "output/assistants/assistant.hpp"

#include <bit>

#include "calculus/support/words.hpp"
#include "output/assistants/theorem.hpp"
#include "output/text/text_derivation.hpp"

namespace paratab {
namespace {

/// The file's use of one of the two axioms of the deduction theorem, with A, B and C as in the law.
std::string useOf(AxiomRole role, const Logic& logic, FileVocabulary& vocabulary) {
  Formulas formulas;
  std::vector<Phrase> phrases;
  const std::size_t axiom = *vocabulary.axioms().axiomFor(role);
  const FormulaId instance = instanceOf(role, formulas);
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
std::string schemasOf(const std::vector<HilbertFinding>& findings, FileVocabulary& vocabulary) {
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

std::string formulasOf(const std::vector<HilbertFinding>& findings,
                       const FileVocabulary& vocabulary, const std::string& schemas) {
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
  bool hasLongList = false;
  for (const HilbertFinding& found : findings) {
    const Problem& problem = found.finding.problem();
    names.emplace_back();
    if (!found.derivation) continue;
    names.back() = global.take(problem.name.empty() ? "derivable" : problem.name, "problem");
    for (FormulaId id = 0; id < problem.formulas.size(); ++id) {
      if (problem.formulas.op(id) != kAtom || atoms.contains(problem.formulas.name(id))) continue;
      atoms[problem.formulas.name(id)] = local.take(problem.formulas.name(id), "atom");
    }
    hasLongList = hasLongList || problem.premises.size() > kMostPremisesWalked;
    for (const DerivedLine& line : **found.derivation) hasBoxes = hasBoxes || line.depth > 0;
  }
  global.avoid(local);
  FileVocabulary vocabulary(assistant, logic, global);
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
      out += theoremOf(vocabulary, names[i], *findings[i].derivation, atoms, global);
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
         filled(assistant.calculus, {schemas}) + std::string(hasLongList ? assistant.lookup : "") +
         (hasBoxes
              ? filled(assistant.deduction, {useOf(AxiomRole::weakening, logic, vocabulary),
                                             useOf(AxiomRole::distribution, logic, vocabulary)})
              : "") +
         unnamed + (named.empty() ? "" : filled(assistant.named, {named}));
}

}  // namespace paratab
