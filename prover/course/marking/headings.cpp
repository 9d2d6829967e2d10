#include "prover/course/marking/headings.hpp"

#include <algorithm>

#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/answers/lines/markup.hpp"
#include "prover/answers/lines/words.hpp"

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
  if (text.ends_with(kUnreadObject)) text.resize(text.size() - kUnreadObject.size());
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

/// The exercise whose id starts the title.
ExerciseHeading exerciseIn(const std::vector<Exercise>& exercises, std::string_view title) {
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

}  // namespace

std::optional<ExerciseHeading> headingIn(const std::vector<Exercise>& exercises,
                                         std::string_view line) {
  constexpr std::size_t kLongestStart = 200;
  const std::string words = bareWords(line.substr(0, isAscii(line) ? kLongestStart : line.size()));
  const std::size_t hashes = std::min(words.find_first_not_of('#'), words.size());
  const std::string_view title = trimmed(std::string_view(words).substr(hashes));
  if (title.empty()) return std::nullopt;
  std::string_view rest = title;
  const std::size_t letters = takeExerciseWords(rest);
  ExerciseHeading found = exerciseIn(exercises, title);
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

bool isHeading(const std::vector<Exercise>& exercises, std::string_view line) {
  const std::optional<ExerciseHeading> heading = headingIn(exercises, line);
  return heading && !heading->isLoneId;
}

bool mayHead(const Exercise& exercise, std::string_view line) {
  constexpr std::size_t kMostWords = 4;
  if (line.find(exercise.id) == std::string_view::npos) return false;
  std::string text = plainWord(line);
  // A line of a proof may have `=` too, but not so soon.
  constexpr std::size_t kLongestSubject = 12;
  const std::size_t equals = trimmed(text).find('=');
  const bool hasValue = equals < kLongestSubject && !trimmed(text).substr(equals).starts_with("=>");
  const bool hasAnswer =
      exercise.kind == Exercise::Kind::countermodel
          ? hasValue
          : exercise.kind == Exercise::Kind::verdict && text.find("valid") != std::string::npos;
  std::replace_if(text.begin(), text.end(), [](char c) { return !isAlphanumeric(c); }, ' ');
  std::vector<std::string_view> words;
  for (std::string_view rest = trimmed(text); !rest.empty();) words.push_back(takeWord(rest));
  const auto id = std::find(words.begin(), words.end(), lowerCase(exercise.id));
  if (id == words.end()) return false;
  if (line.find("# " + exercise.id) != std::string_view::npos) return true;
  const bool isComment = trimmed(line).starts_with('#');
  if (id == words.begin()) {
    // `1 p` is a line with a prefix.
    const bool isAlone = trimmed(line).size() <= exercise.id.size() + 2 &&
                         !(words.size() > 1 && isAsciiLetter(words[1][0]));
    return isAlone || isComment || hasAnswer;
  }
  // The word before the id may be mistyped.
  const bool followsName = id[-1].starts_with("exe") || sensesOf(id[-1]).has(Sense::exercise) ||
                           !sensesNear(id[-1], {Sense::exercise}).empty();
  return followsName && id[-1].size() > 2 && (isComment || words.size() <= kMostWords);
}

std::string_view afterHeading(std::string_view line) {
  const std::size_t digit = std::min(line.find_first_of("0123456789"), line.size());
  line.remove_prefix(std::min(line.find_first_of(" :\t", digit), line.size()));
  line.remove_prefix(std::min(line.find_first_not_of(" :*\t"), line.size()));
  return line.substr(line.starts_with("- ") ? 2 : 0);
}

}  // namespace paratab
