// A student's tableau. Its only state is its text, so clicks and typing meet the same review.

#include <algorithm>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "output/svg/svg.hpp"
#include "output/text/text.hpp"
#include "prover/answers/tableau/hints.hpp"
#include "prover/answers/tableau/steps/naming.hpp"
#include "prover/web/core/jobs.hpp"
#include "prover/web/core/lesson.hpp"
#include "prover/web/core/moves.hpp"
#include "prover/web/core/palette.hpp"

namespace paratab::web {
namespace {

constexpr double kSecondsToCheck = 10;

Reveal revealOf(const Json& request) {
  return revealNamed(request.at("reveal").get<std::string>()).value_or(Reveal::nothing);
}

std::string workOf(const Json& request) {
  std::string work = request.at("work");
  if (!rowsOf(work).empty()) return work;
  return startingText(logicOf(request), rulesOf(request), problemOf(request));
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

Review reviewOf(const Json& request, const std::string& work) {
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
  const Problem problem = problemOf(request);
  const Deadline deadline(kSecondsToCheck);
  Review review = reviewText(logicOf(request), rulesOf(request), &problem, records[0]);
  numberApart(review.tableau);
  return review;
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
    const bool isUnread = mistake.kind == kUnreadable;
    if (mistake.kind == nameOf(Fault::Kind::unfinished) ||
        (reveal == Reveal::nothing && !isUnread)) {
      continue;
    }
    const bool isFault = i < review.faults.size() && mistake.kind == nameOf(review.faults[i].kind);
    if (const char* key = isFault ? guardedKey(review.faults[i]) : nullptr) {
      mistake.message = say(key);
    }
    if (reveal == Reveal::correctness && !isUnread) mistake.message = say("guess.wrong");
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
  reply["palette"] = describePalette(review, tableau);
  reply["lesson"] = describeLesson({review.logic, review.rules}, review.problem, tableau,
                                   draftAsSvg(*review.logic, review.problem, tableau), isRight);
  return reply;
}

}  // namespace

Json reviewWork(const Json& request) {
  const Typesetting typesetting;
  const std::string work = workOf(request);
  return describeWork(reviewOf(request, work), work, revealOf(request));
}

Json makeMove(const Json& request) {
  const Typesetting typesetting;
  const Reveal reveal = revealOf(request);
  Review before = reviewOf(request, workOf(request));
  if (reveal == Reveal::nothing) dropNames(before.tableau);
  const Tableau moved = withMove(before, request.at("move"));
  const std::string lemmas = lemmasIn(workOf(request));
  const std::string work = lemmas + typedForm(*before.logic, before.problem, moved);
  const Review after = reviewOf(request, work);
  const std::vector<Mistake> mistakes = mistakesToTell(after, reveal);
  if (!mistakes.empty()) throw InputError(mistakes[0].message);
  if (reveal == Reveal::nothing) return describeWork(after, work, reveal);
  // For a typed step the checker looks for further lines that make it right. A click names them
  // all.
  for (LineId id = 0; id < std::min(moved.size(), after.tableau.size()); ++id) {
    const std::size_t cited = moved[id].from.lines.size();
    if (cited > 0 && after.tableau[id].from.lines.size() > cited) {
      throw InputError(message(reveal == Reveal::everything ? "guess.wrong-line" : "guess.wrong"));
    }
  }
  return describeWork(after, lemmas + typedForm(*after.logic, after.problem, after.tableau),
                      reveal);
}

Json giveHints(const Json& request) {
  const Typesetting typesetting;
  const Deadline deadline(kSecondsToCheck);
  const Review review = reviewOf(request, workOf(request));
  Json hints = Json::array();
  const auto add = [&](const std::string& text) { hints.push_back(Json{{"text", text}}); };
  const auto wrong = std::find_if(
      review.mistakes.begin(), review.mistakes.end(),
      [](const Mistake& each) { return each.kind != nameOf(Fault::Kind::unfinished); });
  if (review.accepted() || wrong != review.mistakes.end()) {
    add(hintFor(review));
    if (!review.accepted()) add(wrong->text());
    return {{"hints", hints}};
  }
  const LineId leaf = lineNumbered(review.tableau, request.at("leaf"));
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

}  // namespace paratab::web
