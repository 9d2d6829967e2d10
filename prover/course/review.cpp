#include "prover/course/review.hpp"

#include <algorithm>
#include <set>

#include "calculus/check/branch.hpp"
#include "calculus/notation.hpp"
#include "prover/search/decision.hpp"
#include "prover/search/prove.hpp"

namespace paratab {
namespace {

using Kind = Fault::Kind;
using Claims = std::vector<SignedFormula>;
constexpr std::size_t kLongestQuote = 100;
constexpr std::size_t kMostErrors = 20;

void addFaults(Review& review) {
  for (const Fault& fault : review.faults) {
    Mistake& mistake =
        review.mistakes.emplace_back(Mistake{std::string(nameOf(fault.kind)), 0, 0, fault.message});
    if (fault.line == kNoLine) continue;
    mistake.line = review.tableau[fault.line].number;
    if (review.typed.notes.empty()) continue;
    const TypedTableau::Notes& notes = review.typed.notes[fault.line];
    const bool atEnd = fault.kind == Kind::closure || fault.kind == Kind::classicalClosure ||
                       fault.kind == Kind::incomplete;
    mistake.row = atEnd ? notes.endRow : notes.row;
  }
}

/// Copies a problem's formulas into another's, where equal formulas get equal ids.
std::vector<FormulaId> copyFormulas(const Formulas& from, Formulas& into) {
  std::vector<FormulaId> ids;
  for (FormulaId id = 0; id < from.size(); ++id) {
    std::vector<FormulaId> arguments;
    for (const FormulaId part : from.arguments(id)) arguments.push_back(ids[part]);
    ids.push_back(from.op(id) == kAtom ? into.atom(from.name(id))
                                       : into.make(from.op(id), arguments));
  }
  return ids;
}

/// Whether a tableau for one problem is also one for the other.
bool startsAlike(const Logic& logic, RuleSet rules, Problem first, Problem second) {
  first.prepareStart(logic, rules);
  second.prepareStart(logic, rules);
  const std::vector<FormulaId> ids = copyFormulas(second.formulas, first.formulas);
  Claims theirs = second.startingLines(logic, rules);
  for (SignedFormula& claim : theirs) claim.formula = ids[claim.formula];
  const Claims ours = first.startingLines(logic, rules);
  return std::set(ours.begin(), ours.end()) == std::set(theirs.begin(), theirs.end());
}

Mistake otherProblem() {
  return {std::string(nameOf(Kind::start)), 0, 0,
          "this is about another problem than the one that was asked"};
}

/// A complete branch has a valuation when its rules are the basic ones. A mix of basic and derived
/// rules can hide a closure, so an open branch counts only once the checker has seen its valuation.
void confirmOpenBranches(Review& review, Deadline& deadline) {
  const Logic& logic = *review.logic;
  for (LineId leaf = 0; leaf < review.tableau.size(); ++leaf) {
    if (!review.tableau[leaf].open) continue;
    const Claims claims = claimsDownTo(review.tableau, leaf);
    const std::optional<Valuation> model =
        findValuation(logic, review.problem.formulas, claims, deadline);
    if (!model) {
      review.faults.push_back({Kind::incomplete, leaf,
                               "the branch is marked open, but no valuation satisfies it: another "
                               "rule for one of its lines closes it"});
    } else if (!checkValuation(logic, review.problem, *model).empty()) {
      throw InternalError("the checker rejects the valuation of an open branch");
    }
  }
}

/// Checks the tree and the values of a record that has been read without error.
void judge(Review& review, const std::vector<Claims>& models, Deadline& deadline) {
  const Logic& logic = *review.logic;
  if (!review.tableau.empty()) {
    review.faults =
        checkTableau(logic, review.problem, review.rules, review.tableau, Steps::asTyped);
    if (review.faults.empty()) confirmOpenBranches(review, deadline);
    addFaults(review);
    const bool open = std::any_of(review.tableau.begin(), review.tableau.end(),
                                  [](const Line& line) { return line.open; });
    review.verdict = open ? Verdict::invalid : Verdict::valid;
  } else if (models.empty()) {
    review.mistakes.push_back(
        {"verdict", 0, 0, "there is no tableau and no countermodel to check"});
  } else {
    review.verdict = Verdict::invalid;
  }
  for (const Claims& values : models) {
    if (!review.accepted()) break;
    review.mistakes = reviewValues(logic, review.problem, values, deadline).mistakes;
  }
}

std::string hintAt(const Review& review, LineId leaf, Deadline& deadline) {
  const Logic& logic = *review.logic;
  Branch branch(logic, review.problem, review.tableau);
  for (LineId id = 0; id <= leaf; ++id) branch.moveTo(id);
  const auto calculus = calculusFor(branch, review.rules, Steps::asTyped);
  const auto number = [&](LineId id) {
    return "line " + std::to_string(review.tableau[id].number);
  };
  const std::string where = "On the branch that ends at " + number(leaf) + ", ";
  if (const auto closure = calculus->findClosure()) {
    return where + "no more rules are needed: look again at " + number(closure->lines.back()) + ".";
  }
  Problem rest;
  rest.formulas = review.problem.formulas;
  rest.signedFormulas = claimsDownTo(review.tableau, leaf);
  ProveOptions options;
  options.rules = review.rules;
  const Result result = prove(logic, rest, options, deadline);
  const std::size_t known = rest.signedFormulas.size();
  LineId next = calculus->findUnused();
  if (next == kNoLine && result.verdict == Verdict::invalid)
    return where + "every line has been used. What does that tell you?";
  if (result.tableau.size() > known) {
    const Line& first = result.tableau[known];
    if (first.from.lines.empty())
      return where + "try a cut on " + branch.quote(first.claim.formula) + ".";
    next = branch.lines()[first.from.lines[0]];
  }
  if (next == kNoLine) return where + "try another rule on a line that you have used.";
  return where + "use " + number(next) + ", " + branch.quote(review.tableau[next].claim) +
         ", next.";
}

}  // namespace

std::string Mistake::text() const {
  if (line == 0)
    return row == 0 ? message : "line " + std::to_string(row) + " of the file: " + message;
  return "line " + std::to_string(line) + ": " + message +
         (row == 0 || row == line ? "" : " (line " + std::to_string(row) + " of the file)");
}

Mistake unreadable(const InputError& error) {
  const std::string column =
      error.place.column == 0 ? "" : "at column " + std::to_string(error.place.column) + ", ";
  return {"unreadable", 0, error.place.line, column + error.what()};
}

Claims claimsDownTo(const Tableau& tableau, LineId line) {
  Claims claims;
  for (; line != kNoLine; line = tableau[line].parent) claims.push_back(tableau[line].claim);
  std::reverse(claims.begin(), claims.end());
  return claims;
}

Claims readValues(RowReader& reader, const std::vector<TextRow>& rows,
                  std::vector<InputError>& errors) {
  Claims values;
  for (const TextRow& row : withoutBullets(rows)) {
    if (errors.size() == kMostErrors) break;
    try {
      if (reader.definition(row.text)) continue;
      for (const SignedFormula& value : reader.equations(row.text)) values.push_back(value);
    } catch (InputError& error) {
      error.locate(row.text, row.number);
      errors.push_back(error);
    }
  }
  return values;
}

Review reviewText(const Logic& logic, RuleSet rules, const Problem* asked, const TextRecord& record,
                  Deadline& deadline) {
  Review review;
  review.logic = &logic;
  review.rules = rules;
  if (record.problem) {
    try {
      review.problem = parseProblem(logic, record.problem->text);
    } catch (InputError& error) {
      error.locate(record.problem->text, record.problem->number);
      review.errors.push_back(error);
    }
    if (asked != nullptr && review.errors.empty() &&
        !startsAlike(logic, rules, review.problem, *asked)) {
      review.mistakes.push_back(otherProblem());
    }
  }
  if (asked != nullptr) review.problem = *asked;
  if (!record.name.empty()) review.problem.name = record.name;
  const bool knowsProblem = asked != nullptr || (record.problem && review.errors.empty());
  if (knowsProblem && !record.body.empty()) review.problem.prepareStart(logic, rules);
  // A correct answer has no new formulas, so a wrong one may not fill the memory with them.
  constexpr std::size_t kMostNewFormulas = 200'000;
  if (knowsProblem) review.problem.formulas.allowOnly(kMostNewFormulas);

  RowReader reader(logic, review.problem);
  review.typed = readTypedTableau(reader, record.body);
  review.errors.insert(review.errors.end(), review.typed.errors.begin(), review.typed.errors.end());
  std::vector<Claims> models;
  for (const auto& rows : record.models) models.push_back(readValues(reader, rows, review.errors));
  if (!knowsProblem && review.typed.lines.empty() && review.errors.empty()) {
    review.errors.emplace_back(
        "there is no tableau here: it starts with a signed formula, such as F(p -> p)");
  }
  if (!review.typed.lines.empty()) {
    if (!knowsProblem) takeProblemFromStart(logic, rules, review.typed, review.problem);
    review.tableau = inferSteps(logic, review.problem, rules, review.typed, deadline);
  }
  for (const InputError& error : review.errors) review.mistakes.push_back(unreadable(error));
  if (review.accepted()) judge(review, models, deadline);
  const std::string_view shown = verdictWord(review.problem, review.verdict);
  if (review.accepted() && !record.verdict.empty() && record.verdict != shown) {
    review.mistakes.push_back({"verdict", 0, 0,
                               "the work shows that the problem is " + std::string(shown) +
                                   ", which is not the verdict given"});
  }
  return review;
}

Review reviewJson(StoredResult stored, const Problem* asked) {
  Review review;
  review.logic = stored.logic;
  review.rules = stored.result.rules.value_or(RuleSet::derived);
  review.verdict = stored.result.verdict;
  review.faults = std::move(stored.faults);
  if (review.faults.empty())
    review.faults = checkResult(*stored.logic, stored.problem, stored.result);
  if (review.faults.empty() && stored.result.tableau.empty() && stored.result.models.empty()) {
    review.faults.push_back(
        {Kind::verdict, kNoLine, "there is no tableau and no countermodel to check"});
  }
  review.problem = std::move(stored.problem);
  review.tableau = std::move(stored.result.tableau);
  if (asked != nullptr && !startsAlike(*review.logic, review.rules, review.problem, *asked))
    review.mistakes.push_back(otherProblem());
  if (review.faults.empty()) {
    Deadline deadline(kDefaultTimeout);
    // The countermodel vouches for one open branch; `--complete` may have more.
    if (std::count_if(review.tableau.begin(), review.tableau.end(),
                      [](const Line& line) { return line.open; }) > 1) {
      confirmOpenBranches(review, deadline);
    }
  }
  addFaults(review);
  return review;
}

ModelReview reviewValues(const Logic& logic, const Problem& problem, const Claims& values,
                         Deadline& deadline) {
  const auto isPossible = [&](Claims claims, const Claims& more = {}) {
    claims.insert(claims.end(), more.begin(), more.end());
    return findValuation(logic, problem.formulas, std::move(claims), deadline);
  };
  const auto quote = [&](const SignedFormula& claim) {
    return Notation(logic, problem.formulas).text(claim.formula, kLongestQuote) + " = " +
           logic.labels.text(claim.labels);
  };
  const Claims demands = problem.demands(logic);
  const std::optional<Valuation> refuting = isPossible(values, demands);
  if (refuting && !checkValuation(logic, problem, *refuting).empty())
    throw InternalError("the checker rejects a valuation");
  if (!refuting && !isPossible(values)) {
    std::size_t possible = 0;
    for (std::size_t impossible = values.size(); possible + 1 < impossible;) {
      const std::size_t middle = (possible + impossible) / 2;
      (isPossible({values.begin(), values.begin() + static_cast<std::ptrdiff_t>(middle)})
           ? possible
           : impossible) = middle;
    }
    if (values.empty())
      return {
          {{"impossible-values", 0, 0, "no valuation obeys the restrictions on these formulas"}},
          0};
    return {{{"impossible-values", 0, 0,
              "no valuation has " + quote(values[possible]) +
                  (possible == 0 ? "" : " together with the values before it")}},
            0};
  }
  ModelReview review;
  std::size_t settled = 0;
  for (const SignedFormula& demand : demands) {
    const Claims denial{{logic.matrix.all - demand.labels, demand.formula}};
    const std::optional<Valuation> escape = isPossible(values, denial);
    if (!escape) {
      if (isPossible(denial)) ++settled;
      continue;
    }
    const bool canHold = refuting || isPossible(values, {demand});
    const std::string actual = quote({ValueSet::of((*escape)[demand.formula]), demand.formula});
    const std::string wanted = ", but it must be " + logic.labels.text(demand.labels);
    if (!canHold) {
      review.mistakes.push_back({"no-countermodel", 0, 0, "these values give " + actual + wanted});
    } else {
      review.mistakes.push_back({refuting ? "too-few-values" : "no-countermodel", 0, 0,
                                 "these values still allow " + actual + wanted +
                                     "; the tables leave a choice, so give more values"});
    }
  }
  const auto isAtom = [&](const SignedFormula& value) {
    return problem.formulas.op(value.formula) == kAtom;
  };
  review.onlyRestates =
      review.mistakes.empty() && std::none_of(values.begin(), values.end(), isAtom);
  if (refuting && settled > 0)
    review.progress =
        static_cast<double>(settled) / static_cast<double>(settled + review.mistakes.size());
  return review;
}

std::string hintFor(const Review& review, Deadline& deadline) {
  if (review.accepted()) return "The tableau is finished.";
  const auto isUnfinished = [](const Mistake& mistake) {
    return mistake.kind == nameOf(Kind::unfinished);
  };
  const auto wrong = std::find_if_not(review.mistakes.begin(), review.mistakes.end(), isUnfinished);
  if (wrong == review.mistakes.end()) return hintAt(review, review.faults[0].line, deadline);
  if (review.faults.size() == 1 && review.faults[0].kind == Kind::incomplete)
    return hintAt(review, review.faults[0].line, deadline);
  return wrong->line == 0 ? "Mend the mistake above first."
                          : "Mend line " + std::to_string(wrong->line) + " first.";
}

}  // namespace paratab
