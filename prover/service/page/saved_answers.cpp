// The answer file that the page saves. `paratab grade` reads it, and the page reads it back just as
// it was typed.

#include <algorithm>

#include "calculus/notation/styles.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "output/text/text.hpp"
#include "prover/course/marking/answer_file.hpp"
#include "prover/course/marking/headings.hpp"
#include "prover/course/setting/cover.hpp"
#include "prover/service/page/request.hpp"

namespace paratab::service {
namespace {

constexpr Option kSavedText{"text", Type::text};
// These two are in JSON.
constexpr Option kAuthor{"author", Type::text};
constexpr Option kAnswers{"answers", Type::text};

constexpr std::string_view kQuote = "> ";

std::string headingLine(const Exercise& exercise) {
  return "## " + exercise.id;
}

std::string taskComment(const Exercise& exercise) {
  return "# " + say("task.in-logic", exercise.logic->name,
                    problemAsText(*exercise.logic, *exercise.problem, asciiStyle()));
}

/// Whether a line of an answer would be taken for a heading, or a line of an essay for a comment.
/// One that only looks quoted is quoted again, so that reading can take one quote away.
bool needsQuote(const Assignment& assignment, const Exercise& exercise, std::string_view line) {
  while (line.starts_with(kQuote)) line.remove_prefix(kQuote.size());
  return isHeading(assignment.exercises, line) ||
         (exercise.kind == Exercise::Kind::manual && (line.starts_with("# ") || line == "#"));
}

/// The text under an exercise's heading, with its comments and blank lines. There is none if the
/// file was edited so that the answer's rows are elsewhere.
std::optional<std::string> answerAsTyped(const Assignment& assignment, const Exercise& exercise,
                                         const std::vector<std::string_view>& lines,
                                         const std::vector<TextRow>& rows) {
  const auto heading = std::find(lines.begin(), lines.end(), headingLine(exercise));
  if (heading == lines.end()) return std::nullopt;
  const std::string enclosure = "# " + say("blank.enclosure");
  auto first = heading + 1;
  auto last = std::find_if(first, lines.end(), [&](std::string_view line) {
    return isHeading(assignment.exercises, line) || line == enclosure || line.starts_with("#|");
  });
  const auto isElsewhere = [&](const TextRow& row) {
    const auto line = lines.begin() + static_cast<std::ptrdiff_t>(row.number - 1);
    return line < first || line >= last;
  };
  if (std::any_of(rows.begin(), rows.end(), isElsewhere)) return std::nullopt;
  if (exercise.problem && first != last && *first == taskComment(exercise)) ++first;
  while (last != first && trimmed(*(last - 1)).empty()) --last;
  return joined(std::vector(first, last), "\n", [&](std::string_view line) {
    const bool isQuoted = line.starts_with(kQuote) && needsQuote(assignment, exercise, line);
    return line.substr(isQuoted ? kQuote.size() : 0);
  });
}

Json writeAnswers(Call& call) {
  Assignment own = variantOf(call);
  const Json author = dataOf(call, kAuthor);
  const Json answers = dataOf(call, kAnswers);
  own.owner = {author.at("name"), author.at("id"), author.at("email")};
  const Speaking speaking(*Catalogue::named(own.language));
  std::string text = coverOf(own);
  for (std::size_t i = 0; i < own.exercises.size(); ++i) {
    const Exercise& exercise = own.exercises[i];
    text += "\n" + headingLine(exercise) + "\n";
    if (exercise.problem) text += taskComment(exercise) + "\n";
    const std::string answer = answers.at(i);
    for (const std::string_view line : splitLines(answer)) {
      if (needsQuote(own, exercise, line)) text += kQuote;
      // At the margin, this would join the copy of the exercises.
      if (line.starts_with("#|")) text += ' ';
      text += std::string(line) + "\n";
    }
  }
  return {{"text", text + enclosureOf(own)}};
}

Json readAnswers(Call& call) {
  const std::string text = call.text(kSavedText);
  const Assignment own = variantOf(call);
  const Speaking speaking(*Catalogue::named(own.language));
  // In any other file, the comments are the blank file's advice.
  const bool isFromPage = !readCover(text).assignment.empty();
  const std::vector<std::string_view> lines = splitLines(text);
  const AnswerFile file = splitAnswers(own.exercises, text);
  Json answers = Json::array();
  for (std::size_t i = 0; i < own.exercises.size(); ++i) {
    const std::vector<TextRow>& rows = file.answers[i];
    const auto typed =
        isFromPage ? answerAsTyped(own, own.exercises[i], lines, rows) : std::nullopt;
    answers.push_back(typed.value_or(joined(rows, "\n", &TextRow::text)));
  }
  return {{"answers", answers}};
}

}  // namespace

Command answersCommand() {
  return pageCommand<writeAnswers>({&kSource, &kStudent, &kAuthor, &kAnswers});
}

Command splitCommand() {
  return pageCommand<readAnswers>({&kSource, &kStudent, &kSavedText});
}

}  // namespace paratab::service
