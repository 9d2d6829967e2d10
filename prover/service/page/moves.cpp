#include "prover/service/page/moves.hpp"

#include <algorithm>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/rules/books/start.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/text/text.hpp"

namespace paratab::service {
namespace {

/// Reads a list such as `T(p), F(q)` into the formulas of the tableau.
Claims readBranch(Review& review, const std::string& text) {
  const Problem list = parseProblem(*review.logic, text, Origin::stored(&review.problem));
  if (list.signedFormulas.empty()) throw InputError(message("page.no-label"));
  const Notation notation(*review.logic, list.formulas);
  Lexicon lexicon(*review.logic, review.problem);
  Claims claims;
  for (const SignedFormula& claim : list.signedFormulas) {
    claims.push_back({claim.labels, lexicon.formulaOf(notation.text(claim.formula))});
  }
  return claims;
}

/// As on the sheet, a set stands for a branch for each value, except under the compact rules.
std::vector<Claims> branchesOf(Review& review, const Json& move) {
  constexpr std::uint64_t kMostLines = 1000;
  RuleInstance given;
  for (const Json& branch : move.at("branches")) {
    given.alternatives.push_back(readBranch(review, branch));
  }
  if (review.rules == RuleSet::compact) return given.alternatives;
  if (given.lineCount() > kMostLines) throw InputError(message("page.wide-step"));
  return given.branches();
}

}  // namespace

std::string typedForm(const Logic& logic, const Problem& problem, RuleSet rules,
                      const Tableau& tableau) {
  constexpr std::size_t kNeverSplit = 2000;
  TextOptions options;
  options.ascii = true;
  options.width = kNeverSplit;
  const std::string printed = tableauAsText(logic, problem, tableau, rules, options);
  std::string text;
  for (const std::string_view row : splitLines(printed)) {
    if (!row.empty() && trimmed(row) != "...") (text += row) += '\n';
  }
  return text;
}

std::string startingText(const Logic& logic, RuleSet rules, Problem problem) {
  prepareStart(problem, logic, rules);
  Tableau start;
  for (const SignedFormula& claim : startingLines(problem, logic, rules)) {
    Line& line = start.emplace_back();
    line.claim = claim;
    line.number = start.size();
    if (start.size() > 1) line.parent = static_cast<LineId>(start.size() - 2);
  }
  return typedForm(logic, problem, rules, start);
}

LineId lineNumbered(const Tableau& tableau, std::size_t number) {
  const auto line = std::find_if(tableau.begin(), tableau.end(),
                                 [&](const Line& each) { return each.number == number; });
  if (line == tableau.end()) throw InputError(message("page.no-line"));
  return static_cast<LineId>(line - tableau.begin());
}

Tableau withMove(Review& review, const Json& move) {
  Tableau tableau = review.tableau;
  const LineId leaf = lineNumbered(tableau, move.at("leaf"));
  Justification from;
  for (const Json& number : move.at("cites")) from.lines.push_back(lineNumbered(tableau, number));
  std::sort(from.lines.begin(), from.lines.end());
  if (move.at("kind") == "close") tableau[leaf].closed = from;
  if (move.at("kind") == "open") tableau[leaf].open = true;
  std::size_t number = 0;
  std::size_t step = 0;
  for (const Line& line : tableau) {
    number = std::max(number, line.number);
    step = std::max(step, line.step + 1);
  }
  for (const Claims& branch : branchesOf(review, move)) {
    LineId parent = leaf;
    for (const SignedFormula& claim : branch) {
      tableau.push_back({claim, parent, ++number, step, from, std::nullopt, false});
      parent = static_cast<LineId>(tableau.size() - 1);
    }
  }
  const std::vector<LineId> order = readingOrder(tableau);
  Tableau ordered = arranged(tableau);
  for (std::size_t i = 0; i < order.size(); ++i) ordered[i].number = tableau[order[i]].number;
  return ordered;
}

}  // namespace paratab::service
