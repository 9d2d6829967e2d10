#include "prover/course/marking/answer_file.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/answers/lines/lexicon.hpp"
#include "prover/course/marking/headings.hpp"

namespace paratab {
namespace {

bool hasLines(const Exercise& exercise) {
  return exercise.kind == Exercise::Kind::tableau || exercise.kind == Exercise::Kind::derivation;
}

/// Whether the text after a number could be the first line of a tableau or a derivation.
bool startsLine(const Exercise& exercise, std::string_view rest) {
  if (!hasLines(exercise)) return false;
  Problem problem = *exercise.problem;
  Lexicon lexicon(*exercise.logic, problem);
  const std::vector<TokenRow> phrases = lexicon.tokenRowsOf({{rest, 0}});
  const Tokens tokens = phrases.empty() ? Tokens() : phrases[0].tokens;
  const auto isAtom = [](const Token& token) { return token.kind == Token::Kind::atom; };
  return std::any_of(tokens.begin(), tokens.end(), isAtom) && !sensesIn(tokens).has(Sense::goal) &&
         std::none_of(tokens.begin(), tokens.end(), std::mem_fn(&Token::isTurnstile));
}

bool isNumbered(const std::vector<TextRow>& rows) {
  return std::any_of(rows.begin(), rows.end(), [](const TextRow& row) {
    return trimmed(row.text).find_first_of("0123456789") == 0;
  });
}

std::vector<TextRow> answerRowsOf(Exercise::Kind kind, std::string_view line, std::size_t number) {
  if (kind == Exercise::Kind::manual) {
    // In prose, `#` is a comment only as the blank file writes it.
    const bool isComment = line.starts_with("# ") || line.starts_with("#|") || trimmed(line) == "#";
    return isComment || trimmed(line).empty() ? TextRows() : TextRows{{line, number}};
  }
  // In a derivation, `#3` is the number of a line.
  const std::size_t first = line.find('#');
  std::size_t end = first;
  while (kind == Exercise::Kind::derivation && end < line.size() - 1 && isDigit(line[end + 1])) {
    end = line.find('#', end + 1);
  }
  return end == first ? rowsOf(line, number) : std::vector<TextRow>{{line.substr(0, end), number}};
}

class Splitter {
 public:
  explicit Splitter(const std::vector<Exercise>& exercises)
      : exercises_(&exercises), hasHeading_(exercises.size()) {
    file_.answers.resize(exercises.size());
    file_.numberedIn.resize(exercises.size());
    file_.isAnsweredTwice = file_.mayBeElsewhere = hasHeading_;
  }

  AnswerFile split(const std::vector<std::string_view>& lines) {
    std::vector<std::optional<ExerciseHeading>> headings;
    for (const std::string_view line : lines) headings.push_back(headingIn(*exercises_, line));
    takesLoneIds_ = exercises_->size() > 1 &&
                    std::none_of(headings.begin(), headings.end(),
                                 [](const auto& heading) { return heading && !heading->isLoneId; });
    std::vector<std::string_view> others;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      const std::string_view rest = headings[i] ? afterHeading(lines[i]) : "";
      const bool isHeading = headings[i] && takes(*headings[i], trimmed(lines[i]), rest);
      others.push_back(isHeading ? rest : lines[i]);
      const bool isOnlyHeading = isHeading && !(headings[i]->hasMore && current_);
      addRows(isOnlyHeading ? "" : others.back(), i + 1,
              lines[i].find(kUnreadObject) != std::string_view::npos);
    }
    for (std::size_t i = 0; i < exercises_->size(); ++i) {
      const auto mayBeIts = std::bind_front(mayHead, std::cref((*exercises_)[i]));
      if (hasHeading_[i]) continue;
      file_.mayBeElsewhere[i] = std::any_of(others.begin(), others.end(), mayBeIts);
      findNumberOf(i);
    }
    if (!sawHeading_ && exercises_->size() == 1) {
      file_.answers[0] = loose_;
      file_.mayBeElsewhere[0] = false;
    }
    file_.hasAnswers = std::any_of(file_.answers.begin(), file_.answers.end(),
                                   [](const auto& rows) { return !rows.empty(); });
    if (!file_.hasAnswers) {
      file_.flags.push_back(loose_.empty() ? say("flag.no-answers")
                                           : say("flag.no-heading", (*exercises_)[0].id));
    }
    return std::move(file_);
  }

 private:
  /// An answer may have run on into the next, if that one's id ends the numbers of its lines, or
  /// stands anywhere in an answer without such numbers.
  void findNumberOf(std::size_t exercise) {
    std::size_t above = exercise;
    while (above > 0 && !hasHeading_[above]) --above;
    const std::string& id = (*exercises_)[exercise].id;
    const auto hasId = [&](std::string_view word) {
      return word.starts_with(id) && (word.size() == id.size() || !isAlphanumeric(word[id.size()]));
    };
    bool isThere = false;
    for (const TextRow& row : file_.answers[above]) {
      std::string_view rest = trimmed(row.text);
      if (hasLines((*exercises_)[above]) && isDigit(rest[0])) isThere = hasId(rest);
      while (!hasLines((*exercises_)[above]) && !rest.empty()) {
        isThere = hasId(takeWord(rest)) || isThere;
      }
    }
    if (isThere) file_.numberedIn[exercise] = above;
  }

  /// Tells `3.` as a heading from the number of a line, in a file that has no plainer headings.
  bool takesLoneId(const ExerciseHeading& heading, std::string_view line, std::string_view rest) {
    const std::size_t named = heading.exercise.value_or(0);
    // A number after a bullet is that of a branch's line.
    const bool hasBullet = line.starts_with("- ") || line.starts_with("* ");
    line.remove_prefix(hasBullet ? 2 : 0);
    const std::string_view name = takeWord(line);
    const bool countsOn = name.starts_with(std::to_string(lastLine_ + 1));
    const bool isSetOff =
        !hasBullet && (!isAlphanumeric(name.back()) || trimmed(line).starts_with("- "));
    const bool startsLines = rest.starts_with("1. ") || rest.starts_with("1) ");
    const bool isHeading = !heading.hasMore || (isSetOff && startsLines) ||
                           (isSetOff && (!current_ || (named > *current_ && !countsOn)) &&
                            ((current_ && !hasLines((*exercises_)[*current_])) ||
                             !startsLine((*exercises_)[named], rest)));
    lastLine_ = isHeading ? 0 : lastLine_ + (countsOn ? 1 : 0);
    return isHeading;
  }

  /// Goes on to the heading's exercise, unless the line more likely belongs to the present answer.
  bool takes(const ExerciseHeading& heading, std::string_view line, std::string_view rest) {
    constexpr std::size_t kLongestQuote = 40;
    const std::size_t named = heading.exercise.value_or(0);
    if (heading.isLoneId && !(takesLoneIds_ && takesLoneId(heading, line, rest))) return false;
    // "Exercise 1" may be cited in a later answer.
    const bool goesBack = heading.exercise && current_ && named != *current_ &&
                          !file_.answers[named].empty() && !line.starts_with('#');
    if (goesBack && heading.hasMore) {
      file_.mayBeElsewhere[named] = true;
      return false;
    }
    if (goesBack || (!heading.exercise && current_ && !line.starts_with('#')) ||
        (heading.isLoneId && current_ && isNumbered(file_.answers[*current_]) &&
         startsLine((*exercises_)[*current_], rest))) {
      file_.mayBeElsewhere[*current_] = true;
    }
    current_ = heading.exercise;
    startsAnew_ = sawHeading_ = true;
    if (current_) hasHeading_[named] = true;
    if (!current_) {
      flag(say("flag.unknown-heading", printable(line.substr(0, kLongestQuote))));
    }
    return true;
  }

  void addRows(std::string_view line, std::size_t number, bool hasObject) {
    // A name, a date and a title are no work.
    constexpr std::size_t kMostRowsAbove = 4;
    // Any other heading of Markdown is a row of the answer, such as a branch's.
    if (trimmed(line).starts_with("##")) {
      line.remove_prefix(std::min(line.find_first_not_of("# \t"), line.size()));
    }
    TextRows rows =
        current_ ? answerRowsOf((*exercises_)[*current_].kind, line, number) : rowsOf(line, number);
    // A picture may hang on a comment or a heading, and still be the answer.
    if (hasObject && (rows.empty() || rows[0].text.find(kUnreadObject) == std::string_view::npos)) {
      rows.push_back({kUnreadObject, number});
    }
    for (const TextRow& row : rows) {
      if (current_ && std::exchange(startsAnew_, false) && !file_.answers[*current_].empty()) {
        flag(say("flag.answered-twice", (*exercises_)[*current_].id));
        file_.answers[*current_].clear();
        file_.isAnsweredTwice[*current_] = true;
      }
      (current_ ? file_.answers[*current_] : loose_).push_back(row);
      file_.hasLooseWork =
          file_.hasLooseWork ||
          (!current_ && (sawHeading_ || hasObject || loose_.size() > kMostRowsAbove));
    }
  }

  void flag(std::string words) {
    // One flag already sends the file to the instructor, so further ones would only lengthen the
    // report.
    constexpr std::size_t kMostFlags = 10;
    if (file_.flags.size() < kMostFlags) file_.flags.push_back(std::move(words));
  }

  const std::vector<Exercise>* exercises_;
  AnswerFile file_;
  TextRows loose_;  ///< What stands under no exercise.
  std::vector<bool> hasHeading_;
  std::optional<std::size_t> current_;
  std::size_t lastLine_ = 0;  ///< How far the lines of the present answer have counted.
  bool takesLoneIds_ = false;
  bool startsAnew_ = false;
  bool sawHeading_ = false;
};

}  // namespace

AnswerFile splitAnswers(const std::vector<Exercise>& exercises, std::string_view text) {
  return Splitter(exercises).split(splitLines(text));
}

}  // namespace paratab
