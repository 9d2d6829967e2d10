#include "output/latex/latex.hpp"

#include <algorithm>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "output/latex/latex_style.hpp"
#include "output/latex/latex_worlds.hpp"
#include "output/latex/tree_fitting.hpp"
#include "output/layout/legend.hpp"
#include "output/layout/levels_summary.hpp"
#include "output/layout/model_summary.hpp"
#include "output/layout/recovery_summary.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "output/text/text.hpp"

namespace paratab {
namespace {

std::string claimAsLatex(const Problem& problem, Verdict verdict, const Notation& notation) {
  return say("claim.so", sayClaim(statementAsLatex(notation.claim(problem)), verdict));
}

std::string packageOf(LatexOptions::Tree tree) {
  constexpr std::array kPackages{"forest", "bussproofs", "prooftrees"};
  return kPackages[static_cast<std::size_t>(tree)];
}

/// What a reader must be told about the tree's labels and marks.
std::vector<std::string> conventionsOf(const Logic& logic, const SharedTableau& tableau,
                                       LineForm form, const LatexOptions& options) {
  std::vector<std::string> sentences;
  if (const std::string sets = setsAsLatex(logic, tableau.lines);
      form == LineForm::labels && !sets.empty()) {
    sentences.push_back(sets);
  }
  const auto restricts = [](const Line& line) {
    return line.from.rule.is(RuleKind::restriction) ||
           (line.closed && line.closed->rule.is(RuleKind::restriction));
  };
  if (options.justifications &&
      std::any_of(tableau.lines.begin(), tableau.lines.end(), restricts)) {
    sentences.emplace_back(say("latex.about-restrictions"));
  }
  if (std::any_of(tableau.sameAs.begin(), tableau.sameAs.end(),
                  [](LineId line) { return line != kNoLine; })) {
    sentences.emplace_back(say("latex.about-sharing"));
  }
  return sentences;
}

/// Equations such as `ν(p) = t`, in short lists that stand side by side.
void addValues(const Logic& logic, const Notation& notation, const Valuation& model,
               const std::vector<FormulaId>& formulas, const Block& title, ValueForm form,
               std::vector<Block>& blocks) {
  constexpr std::size_t kMostRows = 8;
  const std::size_t lists = (formulas.size() + kMostRows - 1) / kMostRows;
  for (std::size_t list = 0, row = 0; list < lists; ++list) {
    std::string latex = "\\begin{tabular}{@{}r@{}l@{}}\\multicolumn{2}{@{}c@{}}{\\itshape" +
                        title.latex + "}\\\\[.2em]\n";
    double left = 0;
    double right = 0;
    const std::size_t first = row;
    for (; row < formulas.size() * (list + 1) / lists; ++row) {
      const std::string value =
          "{}=" + (form == ValueForm::labels
                       ? latexLabel(logic.labels.name(model[formulas[row]]))
                       : valuesText(logic, ValueSet::of(model[formulas[row]]), form, latexStyle()));
      latex += "$\\ptValuation(" + notation.text(formulas[row]) + ")$&$" + value + "$\\\\\n";
      left = std::max(left, mathWidth("\\ptValuation()") + inEm(notation.width(formulas[row])));
      right = std::max(right, mathWidth(value));
    }
    blocks.push_back({latex + "\\end{tabular}", std::max(left + right, title.width),
                      kBaseline * (static_cast<double>(row - first) + 1.2)});
  }
}

/// The values that matter, and then the others under a title of their own.
void addModel(const Finding& finding, const Notation& notation, const Valuation& model,
              const ModelSummary& summary, const std::string& number, ValueForm form,
              std::vector<Block>& blocks) {
  const Logic& logic = finding.logic();
  const std::string title = finding.rowsMayNotExtend()
                                ? " " + say("model.candidate")
                                : "\\pt" + modelName(finding.problem()) + "{}";
  // The titles are macros, so their widths are those of the defaults.
  addValues(logic, notation, model, summary.decisive,
            {title + number, textWidth(say("word.countermodel") + number), 0}, form, blocks);
  addValues(logic, notation, model, summary.others,
            {"\\ptOthers", textWidth(say("latex.others")), 0}, form, blocks);
}

TreeLayout withoutTree(const Logic& logic, const Problem& problem, const std::vector<Room>& rooms) {
  return {rooms[0], Notation(logic, problem.formulas, latexStyle()), {}, {}};
}

/// A `verdict` takes the place of the result's own.
Galley setResult(const Finding& finding, const Result& result, TreeLayout layout,
                 const LatexOptions& options, const std::string& verdict = "") {
  const Logic& logic = finding.logic();
  const Problem& problem = finding.problem();
  const std::vector<FormulaId> stated = formulasShown(logic, problem, {});
  std::vector<FormulaId> shown = stated;
  std::vector<ModelSummary> summaries;
  for (const Valuation& model : result.models) {
    summaries.emplace_back(summarise(logic, problem, model, options.values)).addTo(shown);
  }
  // A table has its values beside the formulas.
  constexpr double kBesideFormula = 8;
  const std::size_t widest = inHundredths(layout.room.width - kBesideFormula);
  layout.notation.nameLongFormulas(shown, widest);

  Galley galley(layout.room);
  const std::string caveat = result.models.empty() ? "" : sayCaveat(finding.basis());
  if (options.statesProblem() || problem.isDenied || result.tableau.empty() || !caveat.empty()) {
    // The statement does without the tree's names if it can.
    const Notation plain(logic, problem.formulas, latexStyle());
    const bool isShort = std::all_of(stated.begin(), stated.end(),
                                     [&](FormulaId id) { return plain.width(id) <= widest; });
    const Notation& notation = isShort && verdict.empty() ? plain : layout.notation;
    galley.lead(verdict.empty()
                    ? statement(logic, problem, result.verdict, finding.limit(), notation)
                    : say("outcome.is", problemAsLatex(problem, notation), verdict));
  }
  galley.legend(layout.notation);
  std::vector<std::string> remarks =
      conventionsOf(logic, layout.tableau, layout.notation.lineForm(), options);
  for (std::size_t i = 0; i < result.models.size(); ++i) {
    if (!result.worlds.empty()) {
      const WorldsInLatex worlds = worldsAsLatex(finding, result.worlds[i], layout.notation,
                                                 summaries[i], layout.room, options.values);
      append(layout.parts, worlds.blocks);
      if (!isAmong(worlds.remark, remarks)) {
        remarks.push_back(worlds.remark);
      }
      continue;
    }
    addModel(finding, layout.notation, result.models[i], summaries[i],
             result.models.size() > 1 ? " " + std::to_string(i + 1) : "", options.values,
             layout.parts);
  }
  if (!caveat.empty()) remarks.push_back(caveat);
  if (!summaries.empty() && summaries[0].leavesSomeOut) {
    remarks.emplace_back(say("latex.others-left-out"));
  }
  if (layout.form == TreeLayout::Form::brief) remarks.push_back(say("latex.about-citations"));
  galley.rows(layout.parts);
  if (!remarks.empty()) galley.remark(joined(remarks, "\n"));
  return galley;
}

std::string titleAsLatex(const Result& result, std::size_t position) {
  return position < result.lemmas.size()
             ? "\\ptLemma{" + std::to_string(result.lemmas[position].number) + "}"
             : "\\ptMain{}";
}

std::string lemmaAsLatex(const Lemma& lemma, const Notation& notation) {
  constexpr std::size_t kMostQuoted = 8;
  const Claims start = startOf(lemma.tableau);
  if (start.size() > kMostQuoted) return say("latex.long-lemma", start.size());
  return say("latex.lemma", joined(start, ",\n", [&](const SignedFormula& claim) {
               return "$" + notation.text(claim) + "$";
             }));
}

/// Each lemma under its statement, and then the main tableau. They share the type and the legend.
Galley setWithLemmas(const Logic& logic, const Problem& problem, const Result& result,
                     const Room& room, const LatexOptions& options) {
  constexpr double kShareOfAFormula = 0.45;
  Notation notation(logic, problem.formulas, latexStyle());
  notation.nameLongFormulas(formulasShown(logic, problem, result.tableau, result.lemmas),
                            inHundredths(kShareOfAFormula * room.width));
  std::vector<std::vector<Block>> trees;
  SharedTableau all;
  bool isBrief = false;
  for (std::size_t i = 0; i <= result.lemmas.size(); ++i) {
    TreeLayout layout =
        fitTree(logic, problem, result.tableauAt(i), {room}, options, std::move(notation));
    notation = std::move(layout.notation);
    trees.push_back(std::move(layout.parts));
    isBrief = isBrief || layout.form == TreeLayout::Form::brief;
    append(all.lines, layout.tableau.lines);
    append(all.sameAs, layout.tableau.sameAs);
  }
  Galley galley(room);
  if (options.statesProblem() || problem.isDenied) {
    galley.paragraph(statement(logic, problem, result.verdict, Limit::none, notation));
  }
  galley.legend(notation);
  for (std::size_t i = 0; i < trees.size(); ++i) {
    galley.lead(titleAsLatex(result, i) +
                (i < result.lemmas.size() ? " " + lemmaAsLatex(result.lemmas[i], notation) : ""));
    galley.rows(trees[i]);
  }
  std::vector<std::string> remarks = conventionsOf(logic, all, LineForm::labels, options);
  const auto cites = [&](RuleKind use) {
    return std::any_of(all.lines.begin(), all.lines.end(), [&](const Line& line) {
      return line.from.rule.kind == use || (line.closed && line.closed->rule.kind == use);
    });
  };
  if (cites(RuleKind::lemma)) remarks.push_back(say("latex.about-lemmas"));
  if (cites(RuleKind::necessitation)) remarks.push_back(say("latex.about-necessitation"));
  if (isBrief) remarks.push_back(say("latex.about-citations"));
  galley.remark(joined(remarks, "\n"));
  return galley;
}

Block proofAsOneBox(const Logic& logic, const Problem& problem, const Result& result, LineForm form,
                    const LatexOptions& options) {
  if (result.lemmas.empty()) return wholeTree(logic, problem, result.tableau, form, options);
  Block all{"\\begin{tabular}{@{}c@{}}\n", 0, 0};
  for (std::size_t i = 0; i <= result.lemmas.size() && all.height <= kLargestBox; ++i) {
    const Block tree = wholeTree(logic, problem, result.tableauAt(i), form, options);
    all.latex += (i == 0 ? "" : "\\\\[1em]\n") + titleAsLatex(result, i) + "\\\\\n\\mbox{" +
                 tree.latex + "}";
    all.width = std::max(all.width, tree.width);
    all.height += tree.height + (2 * kBaseline);
  }
  all.latex += "\\end{tabular}";
  return all;
}

}  // namespace

std::string setsAsLatex(const Logic& logic, const Tableau& lines) {
  const std::string sets = joined(setsUsed(logic, lines), ", ", [&](const Labels::NamedSet* set) {
    return "$" + latexLabel(set->name) + " = " + latexMembers(logic.labels, set->values) + "$";
  });
  return sets.empty() ? "" : say("latex.sets", sets);
}

std::string statement(const Logic& logic, const Problem& problem, Verdict verdict, Limit limit,
                      const Notation& notation) {
  const bool isSettled = verdict != Verdict::unknown;
  std::string sentence =
      say(isSettled ? "latex.statement" : "latex.unsettled", problemAsLatex(problem, notation),
          sayVerdict(problem, isSettled ? verdict : Verdict::valid), latexLogicName(logic));
  if (problem.isDenied) sentence += " " + claimAsLatex(problem, verdict, notation);
  if (limit != Limit::none) {
    sentence += " " + (limit == Limit::axioms ? say("latex.no-derivation")
                                              : say("latex.limit", sayLimited(limit)));
  }
  return sentence;
}

Fragment resultAsLatex(const Finding& finding, const LatexOptions& options) {
  const Logic& logic = finding.logic();
  const Problem& problem = finding.problem();
  const Result& result = finding.result();
  const Preface preface{&logic, &problem, result.tableau.empty() ? "" : packageOf(options.tree),
                        outcomeAsText(finding)};
  const LineForm form = lineFormOf(logic, finding.rules());
  if (options.asBox && result.tableau.empty()) {
    return fragmentOf(limitBox(finding.limit()), preface, options);
  }
  if (options.asBox) {
    return fragmentOf(proofAsOneBox(logic, problem, result, form, options), preface, options);
  }
  const auto set = [&](const std::vector<Room>& rooms) {
    if (result.tableau.empty()) {
      return setResult(finding, result, withoutTree(logic, problem, rooms), options);
    }
    if (!result.lemmas.empty()) return setWithLemmas(logic, problem, result, rooms.back(), options);
    const auto setIn = [&](const std::vector<Room>& sizes) {
      return setResult(finding, result,
                       fitTree(logic, problem, result.tableau, sizes, options,
                               Notation(logic, problem.formulas, latexStyle()).forLines(form)),
                       options);
    };
    Galley galley = setIn(rooms);
    if (galley.fitsAPage() || galley.room().size == rooms.back().size) return galley;
    // The tree fits alone. Smaller type may let its countermodel share the page.
    Galley smaller = setIn({rooms.back()});
    return smaller.fitsAPage() ? smaller : galley;
  };
  return fragmentOf(set, preface, options);
}

Fragment recoveryAsLatex(const Recovery& recovery, const LatexOptions& options) {
  const Logic& logic = recovery.finding.logic();
  const Problem& problem = recovery.finding.problem();
  const auto set = [&](const std::vector<Room>& rooms) {
    TreeLayout layout = withoutTree(logic, problem, rooms);
    layout.notation.nameLongFormulas(formulasShown(logic, problem, {}),
                                     inHundredths(layout.room.width * kWholeShare));
    const RecoverySummary summary =
        summarise(recovery, latexLogicName(logic), layout.notation, latexStyle());
    const auto inMath = [&](const std::vector<std::string>& formulas) {
      const std::string list = joined(formulas, "$, $");
      return summary.sets.size() == 1 ? "$" + list + "$" : "$\\{" + list + "\\}$";
    };
    const std::string sentences =
        summary.verdict +
        (summary.sets.empty() ? "" : " " + joined(summary.sets, ",\n", inMath) + ".") +
        joined(summary.remarks, "", [](const std::string& remark) { return " " + remark; }) +
        (problem.isDenied ? " " + claimAsLatex(problem, recovery.finding.verdict(), layout.notation)
                          : "");
    return setResult(recovery.finding, summary.showsModel ? recovery.finding.result() : Result(),
                     std::move(layout), options, sentences);
  };
  return fragmentOf(set, {&logic, &problem, "", ""}, options);
}

Fragment levelsAsLatex(const Levels& levels, const LatexOptions& options) {
  const Logic& logic = levels.shown.logic();
  const Problem& problem = levels.shown.problem();
  std::string verdict =
      summaryOf(levels, [](const std::string& n) { return "\\textit{C}$_{" + n + "}$"; }) + ".";
  if (levels.limit == Limit::none) {
    verdict += " " + say("levels.classically",
                         sayVerdict(problem, levels.classical ? Verdict::valid : Verdict::invalid));
  }
  if (problem.isDenied) {
    const std::string claim =
        statementAsLatex(Notation(logic, problem.formulas, latexStyle()).claim(problem));
    verdict += " " + say("claim.by-level", claim, sayVerdict(problem, Verdict::invalid)) + ".";
  }
  if (levels.dependsOnN || levels.hasCountermodel()) {
    verdict += " " + say("latex.parameter", logic.parameter.value_or(1));
  }
  const auto set = [&](const std::vector<Room>& rooms) {
    return setResult(levels.shown, levels.shown.result(), withoutTree(logic, problem, rooms),
                     options, verdict);
  };
  return fragmentOf(set, {&logic, &problem, "", ""}, options);
}

}  // namespace paratab
