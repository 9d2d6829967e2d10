#include "output/text/text.hpp"

#include <algorithm>

#include "calculus/notation/keywords.hpp"
#include "calculus/notation/styles.hpp"
#include "calculus/support/words.hpp"
#include "output/layout/legend.hpp"
#include "output/layout/model_summary.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "output/text/text_tree.hpp"
#include "output/text/text_worlds.hpp"

namespace paratab {
namespace {

/// Room for a formula beside a value and its meaning.
std::size_t modelRoom(const TextOptions& options) {
  constexpr std::size_t kBesideFormula = 12;
  constexpr std::size_t kLeastRoom = 16;
  return std::max(options.width, kBesideFormula + kLeastRoom) - kBesideFormula;
}

/// A model without worlds: the values that matter with their meanings, and then the others.
void writeValues(std::string& out, const Logic& logic, const Valuation& model,
                 const Notation& notation, const ModelSummary& summary,
                 const TextOptions& options) {
  std::map<Value, std::string> names;
  const auto nameOf = [&](FormulaId id) -> const std::string& {
    if (options.values == ValueForm::labels) return logic.labels.name(model[id]);
    const auto [name, isNew] = names.try_emplace(model[id]);
    if (isNew) {
      name->second = valuesText(logic, ValueSet::of(model[id]), options.values, options.style());
    }
    return name->second;
  };
  const auto equation = [&](FormulaId id) {
    out += "  ";
    notation.write(out, id);
    out += " = ";
    out += nameOf(id);
  };
  const auto widthOf = [&](FormulaId id) { return notation.width(id) + nameOf(id).size() + 5; };
  std::size_t column = 0;
  for (const FormulaId id : summary.decisive) {
    if (widthOf(id) <= options.width / 3) column = std::max(column, widthOf(id));
  }
  std::map<Value, std::string> meanings;
  for (const FormulaId id : summary.decisive) {
    equation(id);
    const auto [meaning, isNew] = meanings.try_emplace(model[id]);
    if (isNew) meaning->second = "   (" + meaningOf(logic, model[id]) + ")";
    const std::size_t start = std::max(column, widthOf(id));
    if (start + meaning->second.size() <= options.width &&
        options.values != ValueForm::bivaluation) {
      out.append(start - widthOf(id), ' ') += meaning->second;
    }
    out += '\n';
  }
  if (!summary.others.empty()) out += "Other subformulas\n";
  for (const FormulaId id : summary.others) {
    equation(id);
    out += '\n';
  }
}

void writeModel(std::string& out, const Finding& finding, std::size_t index,
                const Notation& notation, const ModelSummary& summary, const TextOptions& options) {
  const Logic& logic = finding.logic();
  const Result& result = finding.result();
  if (result.worlds.empty()) {
    writeValues(out, logic, result.models[index], notation, summary, options);
    if (summary.leavesSomeOut) out += "Note: " + say("model.others-in-json") + "\n";
  } else {
    out += worldsAsText(finding, index, notation, summary, options);
  }
  out += caveatAsText(logic, finding.basis());
}

std::string problemIn(const Problem& problem, const Notation& notation) {
  // Only abbreviations that overlap can make the text much longer than the input was.
  if (notation.width(problem) > 2 * kMaxProblemBytes) return say("problem.too-long");
  return notation.text(problem);
}

std::string headingIn(const Logic& logic, const Problem& problem, const Notation& notation) {
  std::string out = problem.name.empty() ? "" : "Name:    " + problem.name + "\n";
  return out + "Problem: " + problemIn(problem, notation) + "\nLogic:   " + logic.name +
         std::string(logic.isBuiltIn ? "" : kFromFile);
}

/// What `--shortest` found, and among which rules.
std::string minimalityAsText(const Finding& finding) {
  if (finding.minimality() == Minimality::notAsked) return "";
  if (finding.minimality() == Minimality::notProved) {
    return say("size.best-found");
  }
  if (finding.rules() != RuleSet::compact) return say("size.smallest");
  return say("size.smallest-compact");
}

/// What follows the verdict: the tableau's size, or the limit that kept it away.
std::string sizeAsText(const Finding& finding) {
  const Result& result = finding.result();
  if (finding.shortfall() != Limit::none) return " (" + sayLimit(finding.shortfall()) + ")";
  if (finding.basis() == Basis::promise) return " (" + say("size.promised") + ")";
  if (finding.isCertified()) return " (" + say("size.certified") + ")";
  if (result.tableau.empty()) return "";
  const std::string lines = say("count.lines", result.lineCount());
  if (!result.lemmas.empty()) {
    return " (" + say("size.with-lemmas", say("count.lemmas", result.lemmas.size()), lines) + ")";
  }
  return " (" + say(result.verdict == Verdict::valid ? "size.closed" : "size.open", lines) + ")";
}

std::string setsAsText(const Logic& logic, const Result& result) {
  const auto definition = [&](const Labels::NamedSet* set) {
    return set->name + " = {" + joined(logic.labels.list(set->values), ",") + "}";
  };
  const std::string sets = joined(setsUsed(logic, result.tableau, result.lemmas), ", ", definition);
  return sets.empty() ? "" : "Labels:  " + sets + "\n";
}

/// One for each lemma and one for the main tableau. It names the formulas that they have no room
/// for.
std::vector<TextTree> treesOf(const Finding& finding, const TextOptions& options,
                              Notation& notation) {
  const Result& result = finding.result();
  std::vector<TextTree> trees;
  if (result.tableau.empty()) return trees;
  std::size_t room = SIZE_MAX;
  for (std::size_t i = 0; i <= result.lemmas.size(); ++i) {
    room = std::min(
        room,
        trees.emplace_back(finding.logic(), result.tableauAt(i), notation, options).formulaRoom());
  }
  notation.nameLongFormulas(
      formulasShown(finding.logic(), finding.problem(), result.tableau, result.lemmas), room);
  return trees;
}

std::string drawn(const Result& result, const std::vector<TextTree>& trees,
                  const Notation& notation) {
  std::string out;
  for (std::size_t i = 0; i < trees.size(); ++i) {
    if (trees.size() > 1) out += (i == 0 ? "" : "\n") + titleOfTableau(result, i) + "\n";
    out += trees[i].draw(notation);
  }
  return out;
}

}  // namespace

const Style& TextOptions::style() const {
  return ascii ? asciiStyle() : unicodeStyle();
}

std::string problemAsText(const Logic& logic, const Problem& problem, const Style& style,
                          Folding folding) {
  return problemIn(problem, Notation(logic, problem.formulas, style, folding));
}

std::string briefProblem(const Logic& logic, const Problem& problem, const Style& style) {
  constexpr std::size_t kLongest = 10'000;
  const Notation notation(logic, problem.formulas, style);
  return notation.width(problem) > kLongest
             ? say("problem.large", say("count.subformulas", problem.formulas.size()))
             : notation.text(problem);
}

std::string headingAsText(const Logic& logic, const Problem& problem, const TextOptions& options) {
  return headingIn(logic, problem, Notation(logic, problem.formulas, options.style())) + "\n";
}

std::string verdictAsText(const Problem& problem, Verdict verdict, const TextOptions& options) {
  std::string word(verdictName(problem, verdict));
  if (!options.colour) return word;
  return (verdict == Verdict::valid ? "\x1b[1;32m" : "\x1b[1;33m") + word + "\x1b[0m";
}

std::string denialAsText(const Logic& logic, const Problem& problem, const Style& style) {
  constexpr std::size_t kLongest = 10'000;
  const Notation notation(logic, problem.formulas, style);
  return notation.width(problem) > kLongest ? "... " + style.deniedTurnstile() + " ..."
                                            : notation.claim(problem).text(style);
}

std::string claimAsText(const Logic& logic, const Problem& problem, Verdict verdict,
                        const TextOptions& options) {
  if (!problem.isDenied) return "";
  return "Claim:   " + sayClaim(denialAsText(logic, problem, options.style()), verdict) + "\n";
}

std::string outcomeAsText(const Finding& finding) {
  const Logic& logic = finding.logic();
  const Problem& problem = finding.problem();
  const Result& result = finding.result();
  const std::string minimality = minimalityAsText(finding);
  return say("outcome.in", sayVerdict(problem, result.verdict), logic.name) + sizeAsText(finding) +
         (minimality.empty() ? "" : ", " + minimality) +
         (problem.isDenied
              ? "; " + sayClaim(denialAsText(logic, problem, asciiStyle()), result.verdict)
              : "");
}

std::string caveatAsText(const Logic& logic, Basis basis) {
  const std::string caveat = sayCaveat(basis);
  return (caveat.empty() ? "" : "Note: " + caveat + "\n") +
         (basis == Basis::nothing ? "Note: " + sayAdvice(logic) + "\n" : "");
}

std::string legendAsText(const Notation& notation) {
  std::string out;
  for (const auto& [id, name] : notation.legend()) {
    out += "let " + name + " = " + notation.definition(id) + "\n";
  }
  return out;
}

std::string modelAsText(const Finding& finding, const TextOptions& options) {
  const Logic& logic = finding.logic();
  const Problem& problem = finding.problem();
  const Valuation& model = finding.result().models.at(0);
  Notation notation(logic, problem.formulas, options.style());
  const ModelSummary summary = summarise(logic, problem, model, options.values);
  std::vector<FormulaId> shown;
  summary.addTo(shown);
  notation.nameLongFormulas(shown, modelRoom(options));
  std::string out = legendAsText(notation);
  writeModel(out, finding, 0, notation, summary, options);
  return out;
}

std::string tableauAsText(const Logic& logic, const Problem& problem, const Tableau& tableau,
                          std::optional<RuleSet> rules, const TextOptions& options) {
  Notation notation =
      Notation(logic, problem.formulas, options.style()).forLines(lineFormOf(logic, rules));
  const TextTree tree(logic, tableau, notation, options);
  notation.nameLongFormulas(formulasShown(logic, problem, tableau), tree.formulaRoom());
  return legendAsText(notation) + tree.draw(notation);
}

std::string proofAsText(const Finding& finding, const TextOptions& options) {
  Notation notation = notationOf(finding, options.style());
  const std::vector<TextTree> trees = treesOf(finding, options, notation);
  return legendAsText(notation) + drawn(finding.result(), trees, notation);
}

std::string resultAsText(const Finding& finding, const TextOptions& options) {
  const Logic& logic = finding.logic();
  const Problem& problem = finding.problem();
  const Result& result = finding.result();
  Notation notation = notationOf(finding, options.style());
  std::string out = headingIn(logic, problem, notation);
  if (finding.rules()) out += ", " + std::string(nameOf(*finding.rules())) + " rules";
  out += "\nVerdict: " + verdictAsText(problem, result.verdict, options);
  out += sizeAsText(finding) + "\n" + claimAsText(logic, problem, result.verdict, options);
  if (const std::string size = minimalityAsText(finding); !size.empty()) {
    out += "Size:    " + size + "\n";
  }
  if (notation.lineForm() == LineForm::labels) out += setsAsText(logic, result);

  std::vector<FormulaId> shown;
  std::vector<ModelSummary> summaries;
  for (const Valuation& model : result.models) {
    summaries.emplace_back(summarise(logic, problem, model, options.values)).addTo(shown);
  }
  const std::vector<TextTree> trees = treesOf(finding, options, notation);
  notation.nameLongFormulas(shown, modelRoom(options));
  if (!notation.legend().empty()) out += "\n" + legendAsText(notation);
  if (!trees.empty()) out += "\n" + drawn(result, trees, notation);
  for (std::size_t i = 0; i < result.models.size(); ++i) {
    // `check` knows these headings.
    out += "\n" + (finding.rowsMayNotExtend() ? "Candidate row" : modelName(problem));
    out += result.models.size() > 1 ? " " + std::to_string(i + 1) + "\n" : "\n";
    writeModel(out, finding, i, notation, summaries[i], options);
  }
  return out;
}

}  // namespace paratab
