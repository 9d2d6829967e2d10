// Widths of Computer Modern at 10 pt, from its font metrics, rounded up.

#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "output/latex/latex_style.hpp"

namespace paratab {
namespace {

// Math italic, with the italic correction, in hundredths of an em.
constexpr std::array<int, 26> kSmallLetters{53, 46, 46, 52, 47, 60, 52, 58, 35, 47, 56, 32, 88,
                                            60, 52, 52, 49, 48, 47, 39, 58, 53, 75, 58, 53, 51};
constexpr std::array<int, 26> kCapitals{75, 81, 79, 86, 80, 79, 79, 92, 52, 66,  93, 69, 108,
                                        92, 80, 79, 80, 77, 68, 73, 80, 81, 109, 91, 81, 76};

struct Command {
  std::string_view name;
  int width;
  int spacing;  ///< On both sides together, when it stands between operands.
};
constexpr auto kCommands = std::to_array<Command>({
    {"neg", 67, 0},
    {"land", 67, 45},
    {"lor", 67, 45},
    {"to", 100, 56},
    {"leftrightarrow", 100, 56},
    {"circ", 50, 45},
    {"sim", 78, 56},
    {"top", 78, 0},
    {"bot", 78, 0},
    {"bullet", 50, 45},
    {"oplus", 78, 45},
    {"uparrow", 50, 56},
    {"downarrow", 50, 56},
    {"vdash", 62, 56},
    {"cdot", 28, 45},
    {"ldots", 134, 0},
    {"times", 78, 45},
    {"langle", 39, 0},
    {"rangle", 39, 0},
    {"mathit", 0, 0},
    {"mathsf", 0, 0},
    {"mathrm", 0, 0},
    {"mathbf", 30, 0},
    {"mbox", 0, 0},
    {"ptLabel", 0, 0},
    {"ptPower", 0, 0},
    {"allowbreak", 0, 0},
    {"sffamily", 0, 0},
    {"mathbin", 45, 0},
    {"mathop", 34, 0},
    {"Phi", 73, 0},
    {"varphi", 66, 0},
    {"psi", 69, 0},
    {"ptValuation", 56, 0},
    {"in", 67, 56},
    {"!", 0, 0},
    {"Longrightarrow", 165, 56},
    {"longrightarrow", 165, 56},
    {"implies", 220, 56},
    {"iff", 245, 56},
    {"leftrightsquigarrow", 140, 56},
});

int characterWidth(char c) {
  if (c >= 'a' && c <= 'z') return kSmallLetters[static_cast<std::size_t>(c - 'a')];
  if (c >= 'A' && c <= 'Z') return kCapitals[static_cast<std::size_t>(c - 'A')];
  if (c == '(' || c == ')') return 39;
  if (c == ',') return 45;
  if (c == '\'') return 30;
  if (c == '=') return 134;
  if (c == ' ' || c == '$') return 0;
  return isDigit(c) ? 50 : 78;
}

int commandWidth(std::string_view name, bool isSpaced) {
  const auto* const known =
      std::find_if(kCommands.begin(), kCommands.end(),
                   [name](const Command& command) { return command.name == name; });
  if (known != kCommands.end()) return known->width + (isSpaced ? known->spacing : 0);
  if (name.size() == 1) return 50;
  return isSpaced ? 168 : 100;
}

}  // namespace

double mathWidth(std::string_view latex) {
  // Scripts are set smaller, but from a wider design, and have half a point after them.
  constexpr double kScript = 0.88;
  constexpr double kAfterScript = 7;
  tick(latex.size());
  double total = 0;
  std::size_t depth = 0;
  std::size_t scriptDepth = 0;
  for (std::size_t i = 0; i < latex.size(); ++i) {
    const char c = latex[i];
    int width = 0;
    if (c == '^' || c == '_') {
      scriptDepth = depth + 1;
      total += kAfterScript;
    } else if (c == '{') {
      ++depth;
    } else if (c == '}') {
      if (depth-- == scriptDepth) scriptDepth = 0;
    } else if (c == '\\') {
      const bool isSpaced = i > 0 && latex[i - 1] == ' ';
      const std::size_t first = ++i;
      while (i + 1 < latex.size() && isAsciiLetter(latex[i]) && isAsciiLetter(latex[i + 1])) ++i;
      width = commandWidth(latex.substr(first, i + 1 - first), isSpaced);
    } else {
      width = characterWidth(c);
    }
    total += scriptDepth > 0 ? width * kScript : width;
  }
  return total / 100;
}

double textWidth(std::string_view words) {
  double total = 0;
  for (const char c : words) {
    if (std::string_view(" ,.ilfjtr()").find(c) != std::string_view::npos) {
      total += 0.36;
    } else if (c == 'm' || c == 'w' || (c >= 'A' && c <= 'Z')) {
      total += 0.84;
    } else {
      total += isDigit(c) || c == '-' ? 0.51 : 0.54;
    }
  }
  return total;
}

}  // namespace paratab
