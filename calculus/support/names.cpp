#include "calculus/support/names.hpp"

#include <algorithm>
#include <array>

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

struct GreekLetter {
  char32_t letter;
  std::string_view command;
};

// A letter's first row is the one that is printed.
constexpr auto kGreek = std::to_array<GreekLetter>({
    {U'α', "\\alpha"},      {U'β', "\\beta"},     {U'γ', "\\gamma"}, {U'δ', "\\delta"},
    {U'ε', "\\varepsilon"}, {U'ε', "\\epsilon"},  {U'ζ', "\\zeta"},  {U'η', "\\eta"},
    {U'θ', "\\theta"},      {U'θ', "\\vartheta"}, {U'ι', "\\iota"},  {U'κ', "\\kappa"},
    {U'λ', "\\lambda"},     {U'μ', "\\mu"},       {U'ν', "\\nu"},    {U'ξ', "\\xi"},
    {U'π', "\\pi"},         {U'ρ', "\\rho"},      {U'σ', "\\sigma"}, {U'τ', "\\tau"},
    {U'υ', "\\upsilon"},    {U'φ', "\\varphi"},   {U'φ', "\\phi"},   {U'χ', "\\chi"},
    {U'ψ', "\\psi"},        {U'ω', "\\omega"},    {U'Γ', "\\Gamma"}, {U'Δ', "\\Delta"},
    {U'Θ', "\\Theta"},      {U'Λ', "\\Lambda"},   {U'Ξ', "\\Xi"},    {U'Π', "\\Pi"},
    {U'Σ', "\\Sigma"},      {U'Υ', "\\Upsilon"},  {U'Φ', "\\Phi"},   {U'Ψ', "\\Psi"},
    {U'Ω', "\\Omega"},
});

bool isNameLetter(char32_t c) {
  if (c < 0x80) return isAsciiLetter(static_cast<char>(c));
  const bool latin = c >= 0xC0 && c <= 0x24F && c != U'×' && c != U'÷';
  const bool greekOrCyrillic = (c >= 0x386 && c <= 0x3CE) || (c >= 0x400 && c <= 0x481);
  const bool eastAsian =
      (c >= 0x3041 && c <= 0x30FF) || (c >= 0x4E00 && c <= 0x9FFF) || (c >= 0xAC00 && c <= 0xD7A3);
  return latin || greekOrCyrillic || eastAsian;
}

/// A word such as `\mathit{rain}`; nothing is taken if there is none.
Name readInFont(std::string_view text) {
  for (const std::string_view font :
       {"\\mathit{", "\\mathrm{", "\\mathsf{", "\\mathbf{", "\\mathtt{", "\\mathcal{", "\\mathscr{",
        "\\textit{", "\\textrm{", "\\textsf{", "\\textbf{", "\\texttt{", "\\text{", "\\mbox{",
        "\\Obj{"}) {
    if (!text.starts_with(font)) continue;
    const std::string_view rest = text.substr(font.size());
    const std::string_view::const_iterator end =
        std::find_if_not(rest.begin(), rest.end(), isAlphanumeric);
    if (end == rest.end() || *end != '}' || !isAsciiLetter(rest[0])) break;
    const std::string word(rest.begin(), end);
    return {word, font.size() + word.size() + 1};
  }
  return {{}, 0};
}

bool isSubscriptDigit(char32_t c) {
  return c >= U'₀' && c <= U'₉';
}

/// Reads `_1`, `_{12}` or `_a` at `position`. A numeric subscript joins the letters before it.
bool readSubscript(std::string_view text, std::size_t& position, std::string& name) {
  const bool braced = text.substr(position).starts_with("_{");
  const std::size_t first = position + (braced ? 2 : 1);
  std::size_t end = first;
  while (end < text.size() && isAlphanumeric(text[end])) ++end;
  if (end == first || (braced && !text.substr(end).starts_with('}'))) return false;
  const std::string_view subscript = text.substr(first, end - first);
  if (isDigit(name.back()) || !std::all_of(subscript.begin(), subscript.end(), isDigit)) {
    name += '_';
  }
  name += subscript;
  position = end + (braced ? 1 : 0);
  return true;
}

}  // namespace

std::optional<Name> readName(std::string_view text) {
  Name name{{}, 0};
  if (text.starts_with('\\')) {
    name = readInFont(text);
    for (const GreekLetter& greek : kGreek) {
      if (!startsWithWord(text, greek.command)) continue;
      appendCharacter(name.text, greek.letter);
      name.length = greek.command.size();
    }
  }
  if (!text.empty() && isAsciiLetter(text[0])) {
    // Nearly every name is only this.
    name.length = static_cast<std::size_t>(
        std::find_if_not(text.begin(), text.end(), [](char c) { return isAlphanumeric(c); }) -
        text.begin());
    name.text = text.substr(0, name.length);
  }
  while (name.length < text.size()) {
    std::size_t next = name.length;
    const char32_t c = nextCharacter(text, next);
    const bool started = !name.text.empty();
    if (isNameLetter(c) || (started && c < 0x80 && (isDigit(static_cast<char>(c)) || c == '\''))) {
      appendCharacter(name.text, c);
    } else if (started && isSubscriptDigit(c)) {
      appendCharacter(name.text, c - U'₀' + U'0');
    } else if (started && c == '_' && readSubscript(text, name.length, name.text)) {
      continue;
    } else {
      break;
    }
    name.length = next;
  }
  if (name.text.empty()) return std::nullopt;
  return name;
}

std::optional<Name> readValueName(std::string_view text) {
  if (text.empty() || !isDigit(text[0])) return readName(text);
  const std::size_t length = std::min(text.find_first_not_of("0123456789/"), text.size());
  return Name{std::string(text.substr(0, length)), length};
}

std::size_t signsLength(std::string_view text) {
  constexpr std::size_t kMostSigns = 3;
  text = text.substr(0, kMostSigns);
  return std::min(text.find_first_not_of("+-"), text.size());
}

std::string_view takeLetter(std::string_view& name) {
  std::size_t end = 0;
  if (!name.empty()) nextCharacter(name, end);
  const std::string_view letter = name.substr(0, name.find_first_not_of("0123456789'", end));
  name.remove_prefix(letter.size());
  return letter;
}

bool isLetter(std::string_view name) {
  return !takeLetter(name).empty() && name.empty();
}

bool continuesWord(std::string_view spelling, std::string_view rest) {
  if (rest.empty()) return false;
  if (spelling[0] == '\\') return isAsciiLetter(spelling.back()) && isAsciiLetter(rest[0]);
  std::size_t position = 0;
  if (!isNameLetter(nextCharacter(spelling, position)) && !isDigit(spelling[0])) return false;
  position = 0;
  const char32_t next = nextCharacter(rest, position);
  return isNameLetter(next) || isSubscriptDigit(next) || isDigit(rest[0]) || next == '_' ||
         next == '\'';
}

bool startsWithWord(std::string_view text, std::string_view word) {
  return text.starts_with(word) && !continuesWord(word, text.substr(word.size()));
}

std::string_view greekCommand(char32_t letter) {
  for (const GreekLetter& greek : kGreek) {
    if (greek.letter == letter) return greek.command;
  }
  return {};
}

std::string asciiName(const std::string& name) {
  if (isAscii(name)) return name;
  std::size_t position = 0;
  const std::string_view command = greekCommand(nextCharacter(name, position));
  const std::string rest = name.substr(position);
  if (command.empty() || continuesWord(command, rest)) return name;
  return std::string(command) + rest;
}

}  // namespace paratab
