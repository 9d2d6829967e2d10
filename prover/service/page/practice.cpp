// A student's tableau. Its only state is its text, so clicks and typing meet the same review.

#include <algorithm>

#include "calculus/notation/keywords.hpp"
#include "calculus/rules/books/start.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/terms.hpp"
#include "output/svg/svg.hpp"
#include "output/text/text.hpp"
#include "prover/answers/tableau/hints.hpp"
#include "prover/answers/tableau/steps/naming.hpp"
#include "prover/course/setting/handouts.hpp"
#include "prover/service/calls/problem_source.hpp"
#include "prover/service/page/lesson.hpp"
#include "prover/service/page/moves.hpp"
#include "prover/service/page/palette.hpp"
#include "prover/service/page/request.hpp"

namespace paratab::service {
namespace {

constexpr double kSecondsToCheck = 10;

constexpr Option kWork{"work", Type::text};
constexpr Option kTelling{"reveal", Type::word, nullptr, "nothing correctness everything"};
/// A click, in JSON.
constexpr Option kMove{"move", Type::text};
/// The number of the last line of the branch that a hint is for.
constexpr Option kLeaf{"leaf", Type::whole};

Problem problemOf(Call& call) {
  const ProblemSource source(call);
  return std::move(source.parse(call.logic(), {call.text(kProblem)}).at(call.count(kDirection)));
}

Reveal revealOf(const Call& call) {
  return revealNamed(call.text(kTelling)).value_or(Reveal::nothing);
}

/// Clicks build only tableaux with labels, which count under the textbook rules too.
RuleSet rulesOfClicks(Call& call) {
  const RuleSet asked = call.rules(call.logic());
  return asked == RuleSet::textbook ? labelledRules(call.logic()) : asked;
}

std::string workOf(Call& call) {
  std::string work = call.text(kWork);
  if (!rowsOf(work).empty()) return work;
  return startingText(call.logic(), rulesOfClicks(call), problemOf(call));
}

/// A click rewrites the main tableau, and must leave these as they were typed.
std::string lemmasIn(const std::string& work) {
  const std::vector<TextRecord> records = splitRecords(rowsOf(work));
  std::string text;
  for (const TextLemma& lemma : records[0].lemmas) {
    text += say("tree.lemma", lemma.number) + "\n";
    for (const TextRow& row : lemma.rows) (text += row.text) += '\n';
    text += '\n';
  }
  return text.empty() ? text : text + say("tree.main") + "\n";
}

Review reviewOf(Call& call, const std::string& work, RuleSet rules) {
  std::vector<TextRecord> records = splitRecords(rowsOf(work));
  if (records.size() != 1) throw InputError(message("page.several-tableaux"));
  // Clicks number every line and mark every branch.
  const auto isNumbered = [](const TextRow& row) {
    const std::string_view content =
        row.text.substr(std::min(row.text.find_first_not_of(" -"), row.text.size()));
    return content == "open" || content.starts_with('x') ||
           isNumber(content.substr(0, content.find(". ")));
  };
  const TextRows& rows = records[0].body;
  const auto hasFork = [](const TextRow& row) { return trimmed(row.text).starts_with("- "); };
  records[0].isLiteral = std::all_of(rows.begin(), rows.end(), isNumbered) &&
                         std::any_of(rows.begin(), rows.end(), hasFork);
  const Problem problem = problemOf(call);
  const Deadline deadline(kSecondsToCheck);
  Review review = reviewText(call.logic(), rules, &problem, records[0]);
  numberApart(review.tableau);
  return review;
}

std::ptrdiff_t countMistakes(const Review& review) {
  return std::count_if(review.mistakes.begin(), review.mistakes.end(),
                       [](const Mistake& each) { return each.kind != Mistake::Kind::unfinished; });
}

/// Under the textbook rules the work may have been clicked or typed, so the better reading counts.
Review reviewOf(Call& call, const std::string& work) {
  Review clicked = reviewOf(call, work, rulesOfClicks(call));
  if (call.rules(call.logic()) != RuleSet::textbook || countMistakes(clicked) == 0) return clicked;
  Review typed = reviewOf(call, work, RuleSet::textbook);
  return countMistakes(typed) < countMistakes(clicked) ? std::move(typed) : std::move(clicked);
}

/// The checker names each rule and closure that is right, which would tell the student so.
void dropNames(Tableau& tableau) {
  for (Line& line : tableau) {
    line.from.rule = {};
    if (line.closed) line.closed = Justification{};
  }
}

/// What kind of fault it is, where the checker's own words would say what to write.
const char* guardedKey(const Fault& fault) {
  if (isOneOf(fault.why.key,
              "step.no-rule step.one-premise step.no-subformula step.no-frame step.from-nowhere")) {
    return nullptr;
  }
  if (fault.why.key == "closure.other-lines") return "guess.closure";
  switch (fault.kind) {
    case Fault::Kind::wrongLine:
      return "guess.wrong-line";
    case Fault::Kind::classicalRule:
      return "guess.classical";
    case Fault::Kind::missingBranch:
      return "guess.missing-branch";
    case Fault::Kind::missingLine:
      return "guess.missing-line";
    case Fault::Kind::incomplete:
      return "guess.not-open";
    default:
      return nullptr;
  }
}

/// The mistakes, other than being unfinished, in words that leave the answer to the student.
std::vector<Mistake> mistakesToTell(const Review& review, Reveal reveal) {
  std::vector<Mistake> told;
  for (std::size_t i = 0; i < review.mistakes.size(); ++i) {
    Mistake mistake = review.mistakes[i];
    const bool isUnread = mistake.kind == Mistake::Kind::unreadable;
    if (mistake.kind == Mistake::Kind::unfinished || (reveal == Reveal::nothing && !isUnread)) {
      continue;
    }
    const bool isFault = i < review.faults.size() && mistake.kind == review.faults[i].kind;
    if (const char* key = isFault ? guardedKey(review.faults[i]) : nullptr) {
      mistake.why = message(key);
    }
    if (reveal == Reveal::correctness && !isUnread) mistake.why = message("guess.wrong");
    if (mistake.line > 0) mistake.row = 0;
    told.push_back(std::move(mistake));
  }
  return told;
}

Json describeWork(const Review& review, const std::string& work, Reveal reveal) {
  Json mistakes = Json::array();
  for (const Mistake& mistake : mistakesToTell(review, reveal)) mistakes.push_back(mistake.text());
  Json reply{{"work", work}, {"mistakes", mistakes}};
  if (review.tableau.empty()) return reply;
  Tableau tableau = review.tableau;
  if (reveal == Reveal::nothing) {
    dropNames(tableau);
  } else {
    nameSteps(*review.logic, review.problem.formulas, review.rules, tableau);
  }
  const bool isRight = reveal != Reveal::nothing && mistakes.empty();
  if (isRight && review.accepted()) {
    reply["verdict"] = sayVerdict(review.problem, review.verdict);
    if (review.problem.isDenied) {
      const std::string denial = denialAsText(*review.logic, review.problem, pageStyle());
      reply["claim"] = say("claim.so", sayClaim(denial, review.verdict));
    }
  }
  if (review.rules != RuleSet::textbook) reply["palette"] = describePalette(review, tableau);
  reply["lesson"] =
      describeLesson({review.logic, review.rules}, review.problem, tableau,
                     draftAsSvg(*review.logic, review.problem, review.rules, tableau), isRight);
  return reply;
}

Options aboutWork(const Options& further = {}) {
  Options options{&kLogic,     &kRules,  &kAdaptRules, &kProblem, &kMacros,
                  &kDirection, &kStored, &kWork,       &kTelling};
  options.insert(options.end(), further.begin(), further.end());
  return options;
}

Json reviewWork(Call& call) {
  const Typesetting typesetting;
  const std::string work = workOf(call);
  Json reply = describeWork(reviewOf(call, work), work, revealOf(call));
  if (call.rules(call.logic()) == RuleSet::textbook) {
    const RuleSet clicks = rulesOfClicks(call);
    const std::string lines = lineAdvice(call.logic(), RuleSet::textbook, asciiStyle(), "'");
    reply["clicks"] = {{"rules", nameOf(clicks)},
                       {"note", say("page.clicks-have-labels", sayRules(clicks), lines)}};
  }
  return reply;
}

Json makeMove(Call& call) {
  const Typesetting typesetting;
  const Reveal reveal = revealOf(call);
  Review before = reviewOf(call, workOf(call), rulesOfClicks(call));
  if (reveal == Reveal::nothing) dropNames(before.tableau);
  const Tableau moved = withMove(before, dataOf(call, kMove));
  const std::string lemmas = lemmasIn(workOf(call));
  const std::string work = lemmas + typedForm(*before.logic, before.problem, before.rules, moved);
  const Review after = reviewOf(call, work, before.rules);
  const std::vector<Mistake> mistakes = mistakesToTell(after, reveal);
  if (!mistakes.empty()) throw InputError(mistakes[0].why);
  if (reveal == Reveal::nothing) return describeWork(after, work, reveal);
  // For a typed step the checker looks for further lines that make it right. A click names them
  // all.
  for (LineId id = 0; id < std::min(moved.size(), after.tableau.size()); ++id) {
    const std::size_t cited = moved[id].from.lines.size();
    if (cited > 0 && after.tableau[id].from.lines.size() > cited) {
      throw InputError(message(reveal == Reveal::everything ? "guess.wrong-line" : "guess.wrong"));
    }
  }
  return describeWork(
      after, lemmas + typedForm(*after.logic, after.problem, after.rules, after.tableau), reveal);
}

Json giveHints(Call& call) {
  const Typesetting typesetting;
  const Deadline deadline(kSecondsToCheck);
  const Review review = reviewOf(call, workOf(call));
  Json hints = Json::array();
  const auto add = [&](const std::string& text) { hints.push_back(Json{{"text", text}}); };
  const auto wrong =
      std::find_if(review.mistakes.begin(), review.mistakes.end(),
                   [](const Mistake& each) { return each.kind != Mistake::Kind::unfinished; });
  if (review.accepted() || wrong != review.mistakes.end()) {
    add(hintFor(review));
    if (!review.accepted()) add(wrong->text());
    return {{"hints", hints}};
  }
  // No branch of a typed textbook tableau can be chosen by a click.
  if (review.rules == RuleSet::textbook) {
    add(hintFor(review));
    return {{"hints", hints}};
  }
  const LineId leaf = lineNumbered(review.tableau, call.count(kLeaf));
  const NextMove move = nextMoveAt(review, leaf);
  for (const std::string& text : hintsAt(review, leaf, move)) add(text);
  if (move.kind == NextMove::Kind::step && !move.branches.empty()) {
    const StepExplainer explainer({review.logic, review.rules}, review.problem.formulas,
                                  review.tableau, schemaStyle(*review.logic));
    const Json step = describeStep(*review.logic, explainer.explain(move.from, move.branches));
    hints.insert(hints.end() - 1, Json{{"text", say("hint.schema")}, {"step", step}});
  }
  return {{"hints", hints}};
}

}  // namespace

Command reviewCommand() {
  return pageCommand<reviewWork>(aboutWork());
}

Command moveCommand() {
  return pageCommand<makeMove>(aboutWork({&kMove}));
}

Command hintsCommand() {
  return pageCommand<giveHints>(aboutWork({&kLeaf}));
}

}  // namespace paratab::service
