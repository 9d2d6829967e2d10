#include "output/layout/legend.hpp"
#include "output/messages/catalogue.hpp"

#include <set>

namespace paratab {

std::vector<const Labels::NamedSet*> setsUsed(const Logic& logic, const Tableau& tableau,
                                              std::span<const Lemma> lemmas) {
  std::set<ValueSet> labels;
  const auto add = [&](const Tableau& lines) {
    for (const Line& line : lines) {
      if (!line.claim.labels.single()) labels.insert(line.claim.labels);
    }
  };
  add(tableau);
  for (const Lemma& lemma : lemmas) add(lemma.tableau);
  std::set<std::string> words;
  for (const ValueSet& label : labels) {
    for (std::string& word : logic.labels.shortList(label)) words.insert(std::move(word));
  }
  std::vector<const Labels::NamedSet*> used;
  for (const Labels::NamedSet& set : logic.labels.sets) {
    if (words.contains(set.name)) used.push_back(&set);
  }
  return used;
}

std::vector<FormulaId> formulasShown(const Logic& logic, const Problem& problem,
                                     const Tableau& tableau, std::span<const Lemma> lemmas) {
  std::vector<FormulaId> shown;
  for (const SignedFormula& demand : problem.demands(logic)) shown.push_back(demand.formula);
  for (const Line& line : tableau) {
    if (!line.claim.isArrow()) shown.push_back(line.claim.formula);
  }
  for (const Lemma& lemma : lemmas) {
    for (const Line& line : lemma.tableau) shown.push_back(line.claim.formula);
  }
  return shown;
}

std::string titleOfTableau(const Result& result, std::size_t position) {
  return position < result.lemmas.size() ? say("tree.lemma", result.lemmas[position].number)
                                         : say("tree.main");
}

Notation notationOf(const Finding& finding, const Style& style) {
  return Notation(finding.logic(), finding.problem().formulas, style)
      .forLines(lineFormOf(finding.logic(), finding.rules()));
}

}  // namespace paratab
