#include "calculus/syntax/problems/other_formats.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/spellings.hpp"

namespace paratab {
namespace {

using Lines = std::span<const std::string_view>;

/// A file's format must not depend on the logic, so only the standard spellings count.
const Signature& standard() {
  static const Signature signature;
  return signature;
}

/// Whether an atom and then this text cannot be the start of a formula.
bool breaksFormula(std::string_view after) {
  return startsOperand(standard(), after) && !spellingAfterOperand(standard(), after, true);
}

bool isDimacsComment(std::string_view line) {
  return takeWord(line) == "c";
}

/// A header such as `p cnf 3 2`, or a clause such as `1 -2 0`.
bool startsDimacs(std::string_view line) {
  if (line.starts_with('p')) {
    return takeWord(line) == "p" && isOneOf(takeWord(line), "cnf wcnf dnf sat satx sate satex") &&
           isNumber(takeWord(line));
  }
  for (std::size_t count = 1; !line.empty(); ++count) {
    const std::string_view word = takeWord(line);
    if (!isNumber(word.substr(word.starts_with('-') ? 1 : 0))) return false;
    if (line.empty()) return word == "0" && count > 1;
  }
  return false;
}

OtherFormat asDimacs(Lines lines) {
  const auto first = std::find_if_not(lines.begin(), lines.end(), isDimacsComment);
  if (first != lines.end()) return {startsDimacs(*first) ? "DIMACS" : ""};
  // A line such as `c -> d` is a problem, whose answer someone may be waiting for.
  const auto isProse = [](std::string_view line) {
    return line.find(':') == std::string_view::npos && breaksFormula(trimmed(line.substr(1)));
  };
  return {"", std::any_of(lines.begin(), lines.end(), isProse)};
}

OtherFormat asSmtLib(Lines lines) {
  const auto first = std::find_if_not(lines.begin(), lines.end(),
                                      [](std::string_view line) { return line[0] == ';'; });
  if (first == lines.end()) return {"", true};
  if (!first->starts_with('(')) return {};
  std::string_view rest = trimmed(first->substr(1));
  const std::string_view command = takeWord(rest);
  const bool isCommand =
      isOneOf(command,
              "set-logic set-info set-option declare-const declare-fun declare-sort "
              "declare-datatype declare-datatypes define-const define-fun define-sort") ||
      (isOneOf(command, "assert benchmark") && breaksFormula(rest));
  return {isCommand ? "SMT-LIB" : ""};
}

bool startsLwb(std::string_view line) {
  return line.find(':') == std::string_view::npos && takeWord(line) == "benchmark" &&
         takeWord(line) == "formulas";
}

/// Whether the line is a sign and a formula that paratab cannot take for a problem. It can take
/// `T (p)` for a signed formula, and `T -> p` for one with the atom `T`.
bool isOnlyKems(std::string_view line) {
  const std::string_view formula = trimmed(line.substr(1));
  if (!formula.starts_with('(')) {
    // In `F until G`, the word may be a connective of the user's logic.
    const std::optional<Name> word = readName(formula);
    return breaksFormula(formula) &&
           !(word && breaksFormula(trimmed(formula.substr(word->length))));
  }
  std::size_t depth = 0;
  for (std::size_t at = 0; at < formula.size(); ++at) {
    if (formula[at] == '(') ++depth;
    if (formula[at] == ')' && --depth == 0) {
      return spellingAfterOperand(standard(), trimmed(formula.substr(at + 1)), true).has_value();
    }
  }
  return false;
}

/// KEMS has one problem in a file, with a signed formula on each line.
bool isKems(std::string_view fileName, Lines lines) {
  const bool isNamed = fileName.ends_with(".prove");
  const auto isSigned = [&](std::string_view line) {
    return line.size() > 1 && (line[0] == 'T' || line[0] == 'F') &&
           (isNamed || line[1] == ' ' || line[1] == '\t') &&
           line.find(':') == std::string_view::npos;
  };
  return std::all_of(lines.begin(), lines.end(), isSigned) &&
         (isNamed || std::any_of(lines.begin(), lines.end(), isOnlyKems));
}

}  // namespace

OtherFormat otherFormatOf(std::string_view fileName, std::string_view start, bool isWhole) {
  // No header is longer, and the start is looked at anew each time that it grows.
  constexpr std::size_t kLongestStart = std::size_t{1} << 20U;
  isWhole = isWhole || start.size() >= kLongestStart;
  start = start.substr(0, kLongestStart);
  const std::size_t end = isWhole ? start.size() : start.rfind('\n') + 1;
  std::vector<std::string_view> lines;
  for (const std::string_view line : splitLines(start.substr(0, end))) {
    if (!trimmed(line).empty() && trimmed(line)[0] != '#') lines.push_back(trimmed(line));
  }
  if (lines.empty()) return {"", !isWhole};
  if (startsLwb(lines[0])) return {"LWB"};
  if (isKems(fileName, lines)) return {"KEMS"};
  OtherFormat found = lines[0][0] == ';' || lines[0][0] == '(' ? asSmtLib(lines) : asDimacs(lines);
  found.needsMore = found.needsMore && !isWhole;
  return found;
}

}  // namespace paratab
