#include "prover/review/derivations/numbered_rows.hpp"

#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/review/derivations/reasons.hpp"
#include "prover/review/reading/vocabulary.hpp"

namespace paratab {
namespace {

/// A row of a table in Markdown or LaTeX, without the signs between its cells.
std::string withoutCells(std::string_view row, bool isInEnvironment) {
  std::string text(trimmed(row));
  if (text.size() > 2 && text.starts_with('|') && text.ends_with('|')) {
    std::vector<std::size_t> bars;
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (text[at] == '|' && (at == 0 || text[at - 1] != '\\')) bars.push_back(at);
    }
    for (std::size_t i = 0; i < bars.size(); ++i) {
      if (i < 2 || i + 2 >= bars.size()) text[bars[i]] = ' ';
    }
  }
  if (text.ends_with("\\\\")) text.resize(text.size() - 2);
  const bool hasMath = std::count(text.begin(), text.end(), '$') >= 2 &&
                       text.find("$true") == std::string::npos &&
                       text.find("$false") == std::string::npos;
  bool isInMath = false;
  char before = ' ';
  for (char& c : text) {
    isInMath = isInMath != (c == '$');
    if ((hasMath ? !isInMath : isInEnvironment) && c == '&' && before != '\\') c = ' ';
    before = c;
  }
  for (const std::string_view space : {"\\quad", "\\qquad"}) {
    for (std::size_t at = 0; (at = text.find(space, at)) != std::string::npos;) {
      text.replace(at, space.size(), space.size(), ' ');
    }
  }
  return text;
}

std::optional<std::size_t> numberOf(std::string_view row) {
  row = withoutBars(row);
  return takeNumber(row);
}

std::string romanLabel(std::size_t number) {
  constexpr std::array kUnits{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
  constexpr std::array kTens{"", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx", "xc"};
  return std::string(kTens[number / 10 % 10]) + kUnits[number % 10];
}

std::string letteredLabel(std::size_t number) {
  return "l" + std::to_string(number);
}

/// The row's first word, if it is set off as in `ii.`, `(ii)` or `L2:`.
std::string labelOf(std::string_view row) {
  row = withoutBars(row);
  if (row.starts_with('(')) row.remove_prefix(1);
  const auto* const end = std::find_if_not(row.begin(), row.end(), isAlphanumeric);
  const bool isSetOff = end != row.end() && (*end == '.' || *end == ')' || *end == ':');
  return isSetOff ? lowerCase(std::string(row.begin(), end)) : "";
}

/// Whether a `v` after this word is a disjunction: it is where it follows a formula and starts one.
bool disjoins(const Lexicon& lexicon, std::string_view before, std::string_view after) {
  const std::string_view rest = trimmed(after);
  return lexicon.isAtom(before) && !rest.empty() && rest[0] != ',' && rest[0] != '-' &&
         rest[0] != '.';
}

std::string withNumbers(const Lexicon& lexicon, std::string_view row,
                        const std::map<std::string, std::size_t>& labels) {
  std::string text;
  std::string_view before;
  while (!row.empty()) {
    const auto letters = std::find_if_not(row.begin(), row.end(), isAlphanumeric) - row.begin();
    const std::string_view word =
        row.substr(0, std::max<std::size_t>(1, static_cast<std::size_t>(letters)));
    row.remove_prefix(word.size());
    const auto label = labels.find(lowerCase(word));
    const bool isLabel = label != labels.end() && !lexicon.isAtom(word) &&
                         !(word == "v" && disjoins(lexicon, before, row));
    text += isLabel ? std::to_string(label->second) : std::string(word);
    if (letters > 0) before = word;
  }
  return text;
}

/// `a)`, `b)` and so on. Where they are cited they stay, since `a` and `e` are also words.
void numberLetters(std::vector<LineRow>& rows) {
  constexpr std::size_t kLetters = 26;
  std::vector<LineRow*> labelled;
  for (LineRow& row : rows) {
    const auto next = static_cast<char>('a' + labelled.size());
    if (labelled.size() < kLetters && labelOf(row.text) == std::string(1, next)) {
      labelled.push_back(&row);
    }
  }
  for (std::size_t i = 0; labelled.size() > 1 && i < labelled.size(); ++i) {
    std::string& text = labelled[i]->text;
    text.replace(0, text.find_first_of(".):"), std::to_string(i + 1));
  }
}

/// Only labels that count up from the first are taken for labels, and none that names an axiom.
void numberLabels(const Lexicon& lexicon, std::vector<LineRow>& rows) {
  for (const auto labelFor : {romanLabel, letteredLabel}) {
    std::map<std::string, std::size_t> labels;
    for (const LineRow& row : rows) {
      const std::string next = labelFor(labels.size() + 1);
      if (!next.empty() && labelOf(row.text) == next &&
          reasonIn(lexicon.logic(), next).axioms.empty()) {
        labels.emplace(next, labels.size() + 1);
      }
    }
    if (labels.size() < 2) continue;
    for (LineRow& row : rows) row.text = withNumbers(lexicon, row.text, labels);
  }
}

/// Whether a row completes the formula that the numbered row above it leaves open.
bool continues(const std::string& above, const std::string& row) {
  const auto open = [](const std::string& text) {
    return std::count(text.begin(), text.end(), '(') - std::count(text.begin(), text.end(), ')');
  };
  if (numberOf(row) || !numberOf(above)) return false;
  return above.ends_with("->") || above.ends_with("→") || above.ends_with("⊃") ||
         (open(above) > 0 && open(above) + open(row) == 0);
}

/// Where the line with this number starts within a row. No line cites the one after it.
std::size_t startOfLine(std::size_t number, std::string_view row) {
  const std::string digits = std::to_string(number);
  return std::min(row.find(" " + digits + ". "), row.find(" (" + digits + ") "));
}

}  // namespace

std::string_view withoutBars(std::string_view text) {
  constexpr std::u32string_view kBars = U" |│┃║┌└├─━>*#";
  for (std::size_t next = 0; !text.empty(); text.remove_prefix(std::exchange(next, 0))) {
    const char32_t c = nextCharacter(text, next);
    const bool isBullet = (c == U'•' || c == U'◦') && text.substr(next).starts_with(' ');
    if ((kBars.find(c) == std::u32string_view::npos && !isBullet) || text.starts_with("|-")) break;
  }
  return text;
}

std::optional<std::size_t> takeNumber(std::string_view& text) {
  constexpr std::size_t kMostDigits = 9;
  std::string_view rest = text;
  if (std::string_view after = rest;
      isOneOf(plainWord(takeWord(after)), "step line paso passo linha linea")) {
    rest = after;
  }
  const std::size_t bracket = rest.find_first_not_of("0123456789,{} ");
  if (bracket != std::string_view::npos && bracket + 1 < rest.size() &&
      isDigit(rest[bracket + 1]) && (rest[bracket] == '(' || rest[bracket] == '[')) {
    rest.remove_prefix(bracket + 1);
  }
  const std::size_t digits = std::min(rest.find_first_not_of("0123456789"), rest.size());
  if (digits == 0 || digits > kMostDigits) return std::nullopt;
  const std::size_t number = std::stoul(std::string(rest.substr(0, digits)));
  rest.remove_prefix(digits);
  const bool isBare = rest.starts_with(' ');
  text = rest.substr(std::min(rest.find_first_not_of(".):]"), rest.size()));
  if (text.starts_with("- ") || (isBare && text.starts_with(" - "))) text.remove_prefix(2);
  return number;
}

std::vector<LineRow> oneLineEach(const Lexicon& lexicon, const std::vector<TextRow>& rows) {
  std::vector<LineRow> whole;
  bool isInTable = false;
  for (const TextRow& row : withoutBullets(rows)) {
    tick(row.text.size());
    const std::string_view text = trimmed(row.text);
    if (text.starts_with("\\begin{") || text.starts_with("\\end{")) {
      isInTable = text[1] == 'b' && (text.find("align") != std::string::npos ||
                                     text.find("array") != std::string::npos);
    }
    whole.push_back({lexicon.tidied(withoutCells(text, isInTable)), row.number});
  }
  numberLabels(lexicon, whole);
  // Axioms may be called A and B.
  if (reasonIn(lexicon.logic(), "b").axioms.empty()) numberLetters(whole);
  std::vector<LineRow> lines;
  for (const LineRow& row : whole) {
    if (!lines.empty() && continues(lines.back().text, row.text)) {
      tick(lines.back().text.size());
      lines.back().text += " " + row.text;
      continue;
    }
    std::string_view rest = row.text;
    for (auto number = numberOf(rest); !rest.empty(); number = numberOf(rest)) {
      tick(rest.size());
      const std::size_t end =
          std::min(rest.size(), number ? startOfLine(*number + 1, rest) : rest.size());
      lines.push_back({std::string(rest.substr(0, end)), row.number});
      rest = trimmed(rest.substr(end));
    }
  }
  return lines;
}

}  // namespace paratab
