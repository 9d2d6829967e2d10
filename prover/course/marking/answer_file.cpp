#include "prover/course/marking/answer_file.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/answers/lines/lexicon.hpp"
#include "prover/answers/lines/markup.hpp"

namespace paratab {
namespace {

/// The row in plain letters, without the marks of Markdown and LaTeX. A section starts with `##`.
std::string bareWords(std::string_view row) {
  std::deque<std::string> storage;
  const TextRows typeset = typesetRows({{row, 0}}, storage);
  std::string text = plainWord(typeset.empty() ? "" : typeset[0].text);
  if (row.find("section") != std::string_view::npos && trimmed(row).starts_with('\\')) {
    text.insert(0, "##");
  }
  std::erase_if(text, [](char c) { return c == '\\' || c == '*'; });
  for (const std::string_view ordinal : {"°", "ª"}) {
    if (const std::size_t at = text.find(ordinal); at != std::string::npos) {
      text.replace(at, ordinal.size(), ".");
    }
  }
  const std::size_t first = std::min(text.find_first_not_of(" \t-_=\"'"), text.size());
  return text.substr(first, text.find_last_not_of(" \t-_=.!\"'") + 1 - first);
}

/// Takes words such as `Exercise`, `Answer to` and `No.` off the front, and counts their letters.
std::size_t takeExerciseWords(std::string_view& title) {
  for (std::size_t count = 0;;) {
    const std::string_view word =
        title.substr(0, title.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
    const bool isNumberSign =
        isOneOf(word, "n no nr") && title.substr(word.size()).starts_with('.');
    if (!sensesOf(word).has(Sense::exercise) && !isNumberSign &&
        !(count > 0 && isOneOf(word, "to da do al"))) {
      return count;
    }
    count += word.size();
    title.remove_prefix(std::min(title.find_first_not_of(" .#", word.size()), title.size()));
  }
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
  bool isLoneId = false;                ///< Nothing but the id says that it is a heading.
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

/// A line such as `## 2`, `Questão 2`, `## Exercise 2: ...` or `2)`.
std::optional<Heading> headingIn(const std::vector<Exercise>& exercises, std::string_view line) {
  constexpr std::size_t kLongestStart = 200;
  const std::string words = bareWords(line.substr(0, isAscii(line) ? kLongestStart : line.size()));
  const std::size_t hashes = std::min(words.find_first_not_of('#'), words.size());
  const std::string_view title = trimmed(std::string_view(words).substr(hashes));
  if (title.empty()) return std::nullopt;
  std::string_view rest = title;
  const std::size_t letters = takeExerciseWords(rest);
  Heading found = exerciseIn(exercises, title);
  if (!found.exercise && letters > 0) found = exerciseIn(exercises, rest);
  // One `#` starts a comment unless nothing follows, and `q1` may be an atom.
  const bool isShort = hashes == 1;
  const auto hasSuchAtom = [&](const Exercise& exercise) {
    return lowerCase(exercise.text).find(title.substr(0, 2)) != std::string::npos;
  };
  const bool isAtom = hashes == 0 && letters == 1 && title.size() > 1 && isDigit(title[1]) &&
                      std::any_of(exercises.begin(), exercises.end(), hasSuchAtom) &&
                      (found.hasMore || trimmed(line).starts_with('q'));
  found.isLoneId = hashes == 0 && letters == 0;
  if (found.exercise) {
    return (isShort && found.hasMore) || isAtom ? std::nullopt : std::optional(found);
  }
  return !rest.empty() && isDigit(rest[0]) && !isShort && letters != 1 && !found.isLoneId
             ? std::optional(found)
             : std::nullopt;
}

/// Tells `3.` as a heading from the number of a line, in a file that has no plainer headings.
class LoneIds {
 public:
  explicit LoneIds(const std::vector<Exercise>& exercises) : exercises_(&exercises) {}

  bool isHeading(const Heading& heading, std::optional<std::size_t> current, std::string_view line,
                 std::string_view rest) {
    const std::size_t exercise = heading.exercise.value_or(0);
    // A number after a bullet is that of a branch's line.
    const bool hasBullet = line.starts_with("- ") || line.starts_with("* ");
    line.remove_prefix(hasBullet ? 2 : 0);
    const std::string_view name = takeWord(line);
    const bool countsOn = name.starts_with(std::to_string(lastLine_ + 1));
    const bool isSetOff =
        !hasBullet && (!isAlphanumeric(name.back()) || trimmed(line).starts_with("- "));
    const bool isHeading =
        !heading.hasMore || (isSetOff && (!current || (exercise > *current && !countsOn)) &&
                             !startsLine(exercise, rest));
    lastLine_ = isHeading ? 0 : lastLine_ + (countsOn ? 1 : 0);
    return isHeading;
  }

  /// Whether the text after a number could be the first line of a tableau or a derivation.
  [[nodiscard]] bool startsLine(std::size_t exercise, std::string_view rest) const {
    const Exercise& asked = (*exercises_)[exercise];
    if (asked.kind != Exercise::Kind::tableau && asked.kind != Exercise::Kind::derivation) {
      return false;
    }
    Problem problem = *asked.problem;
    Lexicon lexicon(*asked.logic, problem);
    const std::vector<TokenRow> phrases = lexicon.tokenRowsOf({{rest, 0}});
    const Tokens tokens = phrases.empty() ? Tokens() : phrases[0].tokens;
    const auto isAtom = [](const Token& token) { return token.kind == Token::Kind::atom; };
    return std::any_of(tokens.begin(), tokens.end(), isAtom) &&
           !sensesIn(tokens).has(Sense::goal) &&
           std::none_of(tokens.begin(), tokens.end(), std::mem_fn(&Token::isTurnstile));
  }

 private:
  const std::vector<Exercise>* exercises_;
  std::size_t lastLine_ = 0;
};

/// Whether a numbered row could be a whole answer to a verdict or a countermodel exercise.
bool mayBeWholeAnswer(const Exercise& exercise, std::string_view rest) {
  if (exercise.kind == Exercise::Kind::countermodel) {
    return rest.find(" = ") != std::string_view::npos;
  }
  return exercise.kind == Exercise::Kind::verdict &&
         plainWord(rest).find("valid") != std::string::npos;
}

bool isNumbered(const std::vector<TextRow>& rows) {
  return std::any_of(rows.begin(), rows.end(), [](const TextRow& row) {
    return trimmed(row.text).find_first_of("0123456789") == 0;
  });
}

/// What follows the id on a heading's line.
std::string_view afterHeading(std::string_view line) {
  const std::size_t digit = std::min(line.find_first_of("0123456789"), line.size());
  line.remove_prefix(std::min(line.find_first_of(" :\t", digit), line.size()));
  line.remove_prefix(std::min(line.find_first_not_of(" :*\t"), line.size()));
  return line.substr(line.starts_with("- ") ? 2 : 0);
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
  const std::optional<Heading> heading = headingIn(exercises, line);
  return heading && !heading->isLoneId;
}

AnswerFile splitAnswers(const std::vector<Exercise>& exercises, std::string_view text) {
  constexpr std::size_t kMostFlags = 10;
  constexpr std::size_t kLongestQuote = 40;
  // A name, a date and a title are no work.
  constexpr std::size_t kMostRowsAbove = 4;
  AnswerFile file;
  std::vector<std::vector<TextRow>>& answers = file.answers;
  answers.resize(exercises.size());
  file.isAnsweredTwice = file.mayBeElsewhere = std::vector<bool>(exercises.size());
  const std::vector<std::string_view> lines = splitLines(text);
  std::vector<std::optional<Heading>> headings;
  for (const std::string_view line : lines) headings.push_back(headingIn(exercises, line));
  const bool takesLoneIds = exercises.size() > 1 &&
                            std::none_of(headings.begin(), headings.end(), [](const auto& heading) {
                              return heading && !heading->isLoneId;
                            });
  LoneIds loneIds(exercises);
  std::vector<TextRow> loose;
  std::optional<std::size_t> current;
  bool startsAnew = false;
  bool sawHeading = false;
  std::size_t number = 0;
  for (std::string_view line : lines) {
    std::optional<Heading> heading = headings[number++];
    if (heading && heading->isLoneId &&
        !(takesLoneIds &&
          loneIds.isHeading(*heading, current, trimmed(line), afterHeading(line)))) {
      if (heading->exercise != current &&
          mayBeWholeAnswer(exercises[heading->exercise.value_or(0)], afterHeading(line))) {
        file.mayBeElsewhere[heading->exercise.value_or(0)] = true;
      }
      heading.reset();
    }
    if (heading) {
      if (heading->isLoneId && current && isNumbered(answers[*current]) &&
          loneIds.startsLine(*current, afterHeading(line))) {
        file.mayBeElsewhere[*current] = true;
      }
      current = heading->exercise;
      startsAnew = sawHeading = true;
      if (!current && file.flags.size() < kMostFlags) {
        file.flags.push_back(
            say("flag.unknown-heading", printable(trimmed(line).substr(0, kLongestQuote))));
      }
      if (!current || !heading->hasMore) continue;
      line = afterHeading(line);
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
        file.isAnsweredTwice[*current] = true;
      }
      (current ? answers[*current] : loose).push_back(row);
      file.hasLooseWork =
          file.hasLooseWork || (!current && (sawHeading || loose.size() > kMostRowsAbove));
    }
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
