#include "prover/course/marking/answer_file.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

#include "calculus/support/source_text.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/review/reading/vocabulary.hpp"

namespace paratab {
namespace {

/// The row in plain letters, without Markdown's escapes and the marks around a lone word.
std::string bareWords(std::string_view row) {
  std::string text = plainWord(PlainText(row).view());
  std::erase_if(text, [](char c) { return c == '\\' || c == '*'; });
  const std::size_t first = std::min(text.find_first_not_of(" \t-_=\"'"), text.size());
  return text.substr(first, text.find_last_not_of(" \t-_=.!\"'") + 1 - first);
}

std::string withoutGaps(std::string_view id) {
  std::string plain;
  bool afterGap = false;
  for (const char c : id) {
    const bool isGap = c == ' ' || c == '(' || c == ')';
    // `1 (2)` is not `12`.
    if (afterGap && isDigit(c) && !plain.empty() && isDigit(plain.back())) plain += ' ';
    if (!isGap) plain += c;
    afterGap = isGap;
  }
  return plain;
}

struct Heading {
  std::optional<std::size_t> exercise;  ///< Nothing if it names one that there is not.
  bool hasMore = false;                 ///< Words follow the id.
};

/// The exercise whose id starts the title.
Heading exerciseIn(const std::vector<Exercise>& exercises, std::string_view title) {
  const std::string_view word = title.substr(0, title.find_first_of(" \t:"));
  // `3(a)` and `3 a` are `3a`, unless an exercise has that very id.
  const std::string whole = withoutGaps(title.substr(0, title.find(':')));
  const auto alike = std::find_if(exercises.begin(), exercises.end(), [&](const Exercise& other) {
    return withoutGaps(lowerCase(other.id)) == whole;
  });
  const auto isNamed = [&](const Exercise& other) { return lowerCase(other.id) == title; };
  if (alike != exercises.end() && std::none_of(exercises.begin(), exercises.end(), isNamed)) {
    return {static_cast<std::size_t>(alike - exercises.begin()),
            title.find(':') < title.size() - 1};
  }
  const std::string_view bare = word.substr(0, word.find_last_not_of(".)") + 1);
  const std::string_view unpadded = bare.substr(std::min(bare.find_first_not_of('0'), bare.size()));
  for (const std::string_view id : {word, bare, unpadded}) {
    for (std::size_t i = 0; i < exercises.size(); ++i) {
      const std::string own = lowerCase(exercises[i].id);
      if (own == id || (own.ends_with('.') && own == std::string(id) + ".")) {
        return {i, word.size() + 1 < title.size()};
      }
    }
  }
  return {};
}

/// A line such as `## 2`, `Questão 2` or `## Exercise 2: ...`. With `takesLoneIds`, also `2)`.
std::optional<Heading> headingIn(const std::vector<Exercise>& exercises, std::string_view line,
                                 bool takesLoneIds) {
  constexpr std::size_t kLongestStart = 200;
  const std::string words = bareWords(line.substr(0, isAscii(line) ? kLongestStart : line.size()));
  const std::size_t hashes = std::min(words.find_first_not_of('#'), words.size());
  const std::string_view title = trimmed(std::string_view(words).substr(hashes));
  const std::size_t letters =
      std::min(title.find_first_not_of("abcdefghijklmnopqrstuvwxyz"), title.size());
  const bool hasWord = means(title.substr(0, letters), Sense::exercise);
  if (title.empty() || (hashes == 0 && !hasWord && !takesLoneIds)) return std::nullopt;
  Heading found = hashes > 0 || takesLoneIds ? exerciseIn(exercises, title) : Heading();
  const std::string_view rest =
      title.substr(std::min(title.find_first_not_of(" .", letters), title.size()));
  if (!found.exercise && hasWord) found = exerciseIn(exercises, rest);
  // One `#` starts a comment, and `q1` or `7.` a line of an answer, unless nothing follows.
  const bool isShort = hashes == 1 || (hashes == 0 && letters < 2);
  const bool isAtom = hashes == 0 && letters == 1 && trimmed(line).starts_with('q');
  if (found.exercise) {
    return (isShort && found.hasMore) || isAtom ? std::nullopt : std::optional(found);
  }
  const bool hasNumber = hasWord ? !rest.empty() && isDigit(rest[0]) : isDigit(title[0]);
  return hasNumber && !isShort ? std::optional(found) : std::nullopt;
}

/// What follows the id on a heading's line.
std::string_view afterHeading(std::string_view line) {
  const std::size_t digit = std::min(line.find_first_of("0123456789"), line.size());
  line.remove_prefix(std::min(line.find_first_of(" :\t", digit), line.size()));
  return line.substr(std::min(line.find_first_not_of(" :-*\t"), line.size()));
}

/// In prose, `#` is a comment only as the blank file writes it.
std::vector<TextRow> proseRowsOf(std::string_view line, std::size_t number) {
  if (trimmed(line).empty() || line.starts_with("# ") || line.starts_with("#|") ||
      trimmed(line) == "#") {
    return {};
  }
  return {{line, number}};
}

std::vector<TextRow> answerRowsOf(Exercise::Kind kind, std::string_view line, std::size_t number) {
  if (kind == Exercise::Kind::manual) return proseRowsOf(line, number);
  // In a derivation, `#3` is the number of a line.
  const std::size_t first = line.find('#');
  std::size_t end = first;
  while (kind == Exercise::Kind::derivation && end < line.size() - 1 && isDigit(line[end + 1])) {
    end = line.find('#', end + 1);
  }
  return end == first ? rowsOf(line, number) : std::vector<TextRow>{{line.substr(0, end), number}};
}

}  // namespace

bool isHeading(const std::vector<Exercise>& exercises, std::string_view line) {
  return headingIn(exercises, line, false).has_value();
}

AnswerFile splitAnswers(const std::vector<Exercise>& exercises, std::string_view text) {
  constexpr std::size_t kMostFlags = 10;
  constexpr std::size_t kLongestQuote = 40;
  // A name, a date and a title are no work.
  constexpr std::size_t kMostRowsAbove = 4;
  AnswerFile file;
  std::vector<std::vector<TextRow>>& answers = file.answers;
  answers.resize(exercises.size());
  const std::vector<std::string_view> lines = splitLines(text);
  const bool takesLoneIds =
      exercises.size() > 1 && std::none_of(lines.begin(), lines.end(), [&](std::string_view line) {
        return isHeading(exercises, line);
      });
  std::vector<TextRow> besideHeadings(exercises.size());
  std::vector<TextRow> loose;
  std::optional<std::size_t> current;
  bool startsAnew = false;
  bool sawHeading = false;
  std::size_t number = 0;
  for (std::string_view line : lines) {
    ++number;
    if (const std::optional<Heading> heading = headingIn(exercises, line, takesLoneIds)) {
      current = heading->exercise;
      startsAnew = sawHeading = true;
      if (current && heading->hasMore) besideHeadings[*current] = {afterHeading(line), number};
      if (!current && file.flags.size() < kMostFlags) {
        file.flags.push_back(
            say("flag.unknown-heading", printable(trimmed(line).substr(0, kLongestQuote))));
      }
      continue;
    }
    // Any other heading of Markdown is a row of the answer, such as a branch's.
    if (trimmed(line).starts_with("##")) {
      line.remove_prefix(std::min(line.find_first_not_of("# \t"), line.size()));
    }
    for (const TextRow& row :
         current ? answerRowsOf(exercises[*current].kind, line, number) : rowsOf(line, number)) {
      if (current && std::exchange(startsAnew, false) && !answers[*current].empty()) {
        if (file.flags.size() < kMostFlags) {
          file.flags.push_back(say("flag.answered-twice", exercises[*current].id));
        }
        answers[*current].clear();
      }
      (current ? answers[*current] : loose).push_back(row);
      file.hasLooseWork =
          file.hasLooseWork || (!current && (sawHeading || loose.size() > kMostRowsAbove));
    }
  }
  for (std::size_t i = 0; i < exercises.size(); ++i) {
    if (answers[i].empty()) answers[i] = rowsOf(besideHeadings[i].text, besideHeadings[i].number);
  }
  if (!sawHeading && exercises.size() == 1) answers[0] = loose;
  file.hasAnswers =
      std::any_of(answers.begin(), answers.end(), [](const auto& rows) { return !rows.empty(); });
  if (!file.hasAnswers) {
    file.flags.push_back(loose.empty() ? say("flag.no-answers")
                                       : say("flag.no-heading", exercises[0].id));
  }
  return file;
}

}  // namespace paratab
