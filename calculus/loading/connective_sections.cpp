// The sections that declare connectives and abbreviations.

#include <algorithm>
#include <charconv>
#include <map>

#include "calculus/loading/latex_symbols.hpp"
#include "calculus/loading/schema_grammar.hpp"
#include "calculus/loading/sections.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

using Form = Connective::Form;

int readInteger(const Source& source, std::string_view word, int least, int most) {
  int number = 0;
  const auto [end, fault] = std::from_chars(word.data(), word.data() + word.size(), number);
  if (fault != std::errc() || end != word.data() + word.size() || number < least || number > most) {
    throw source.unexpected(word, message("load.want-number-in", least, most));
  }
  return number;
}

/// Reads `constant`, `prefix`, `infix left 35` or `function 3`.
void readForm(const Source& source, std::string_view rest, Connective& connective) {
  const std::string_view form = takeWord(rest);
  if (form == "constant" || form == "prefix") {
    connective.form = form == "prefix" ? Form::prefix : Form::constant;
    connective.arity = form == "prefix" ? 1 : 0;
  } else if (form == "function") {
    connective.form = Form::function;
    connective.arity = static_cast<std::size_t>(readInteger(source, takeWord(rest), 1, kMaxArity));
  } else if (form == "infix") {
    connective.form = Form::infix;
    connective.arity = 2;
    const std::string_view side = takeWord(rest);
    if (!isOneOf(side, "left right none")) {
      throw source.unexpected(side, message("load.want-grouping"));
    }
    if (side != "none") {
      connective.grouping =
          side == "left" ? Connective::Grouping::left : Connective::Grouping::right;
    }
    // Two digits leave room around the standard precedences, which go from 10 to 40.
    constexpr int kTightest = 99;
    connective.precedence = readInteger(source, takeWord(rest), 1, kTightest);
  } else {
    throw source.unexpected(form, message("load.want-form"));
  }
  if (!rest.empty()) throw source.unexpected(rest, message("load.want-end"));
}

void checkSpelling(const Source& source, std::string_view spelling, const Logic& logic) {
  // This many bytes hold the longest command of LaTeX that a file may give.
  constexpr std::size_t kLongest = 32;
  // No formula is empty, so `[]` cannot be taken for brackets.
  const std::string_view rest = spelling.substr(spelling.starts_with("[]") ? 2 : 0);
  const bool reserved = rest.find_first_of("()[]{},:$\"^") != std::string_view::npos ||
                        spelling == "=" || spelling == "\\" || fillerLength(spelling) > 0 ||
                        printable(spelling) != spelling || spelling.size() > kLongest;
  if (reserved) {
    throw source.error(spelling, message("load.bad-spelling"));
  }
  const std::optional<Name> name = readName(spelling);
  if (name && name->length < spelling.size()) {
    throw source.error(spelling, message("load.spelling-like-atom"));
  }
  if (logic.labels.find(spelling)) {
    throw source.error(spelling, message("load.spelling-is-value", spelling));
  }
}

struct Declaration {
  Connective connective;
  std::vector<std::string_view> spellings;
};

Declaration readDeclaration(const Source& source, const Section& section, const Logic& logic) {
  Declaration declared;
  Connective& connective = declared.connective;
  std::string_view rest = section.rest;
  const std::string_view name = takeWord(rest);
  if (name.empty() || !std::all_of(name.begin(), name.end(), isAsciiLetter)) {
    throw source.unexpected(name, message("load.want-connective-name"));
  }
  if (const std::optional<Op> known = logic.signature.named(name); known && !isUnreserved(*known)) {
    throw source.error(name, message("load.connective-taken", name));
  }
  connective.name = name;
  readForm(source, rest, connective);
  for (std::string_view line : section.body) {
    const std::string_view key = takeWord(line);
    if (line.empty() || !isOneOf(key, "ascii unicode latex also")) {
      throw source.error(key, message("load.spelling-line"));
    }
    if (key == "latex") {
      if (!isLatexSymbol(line)) {
        throw source.error(line, message("load.bad-latex"));
      }
      connective.latex = line;
      if (line.find('{') == std::string_view::npos) declared.spellings.push_back(line);
      continue;
    }
    if (key == "ascii" && !isAscii(line)) {
      throw source.error(line, message("load.not-ascii"));
    }
    for (bool first = true; !line.empty(); first = false) {
      declared.spellings.push_back(takeWord(line));
      if (first && key == "ascii") connective.ascii = declared.spellings.back();
      if (first && key == "unicode") connective.unicode = declared.spellings.back();
    }
  }
  if (connective.ascii.empty()) {
    connective.ascii = name;
    declared.spellings.push_back(name);
  }
  if (connective.unicode.empty()) connective.unicode = connective.ascii;
  return declared;
}

void define(const Source& source, const Section& section, Logic& logic) {
  SchemaReader reader(source, logic);
  std::string_view rest = section.rest;
  Connective& connective = logic.signature[reader.head(rest)];
  if (!rest.starts_with('=')) throw source.unexpected(rest, message("load.want-definition"));
  rest = trimmed(rest.substr(1));
  const std::string_view start = rest;
  Schema definition = reader.schema(rest);
  if (!rest.empty()) throw source.unexpected(rest, message("load.want-connective"));
  if (reader.formulaLetters().size() != connective.arity ||
      definition.letters() != (1U << connective.arity) - 1) {
    throw source.error(start, message("load.same-letters"));
  }
  if (definition.hasIndexLetter()) throw source.error(start, message("load.exponent-letter"));
  connective.definition = std::move(definition);
  connective.mentionsParameter = reader.mentionsParameter();
  connective.meaning = Connective::Meaning::abbreviation;
}

}  // namespace

std::vector<std::pair<Op, std::string_view>> readConnectives(const Source& source,
                                                             const std::vector<Section>& sections,
                                                             Logic& logic) {
  // A connective is known by one byte, so there must be a limit. No real logic comes near it.
  constexpr std::size_t kMostOwn = 93;
  std::vector<std::pair<Op, std::string_view>> displaced;
  for (const Section& section : sections) {
    if (logic.signature.size() == kFirstOwn + kMostOwn) {
      throw source.error(section.rest, message("load.many-connectives"));
    }
    const Declaration declared = readDeclaration(source, section, logic);
    const Op op = logic.signature.add(declared.connective);
    for (const std::string_view spelling : declared.spellings) {
      checkSpelling(source, spelling, logic);
      const std::optional<Op> before = logic.signature.spell(std::string(spelling), op);
      if (before && *before != op) displaced.emplace_back(*before, spelling);
    }
  }
  return displaced;
}

std::map<Op, Generations> keepLatestMeanings(const Source& source, std::vector<Section>& tables,
                                             std::vector<Section>& abbreviations,
                                             const Logic& logic) {
  std::map<Op, Generations> meanings;
  std::map<Op, std::size_t> latestAbbreviation;
  for (std::vector<Section>* sections : {&tables, &abbreviations}) {
    for (Section& section : *sections) {
      section.afterHead = section.rest;
      const Op op = section.op = SchemaReader(source, logic).head(section.afterHead);
      Generations& known =
          meanings.try_emplace(op, Generations{section.generation, section.generation})
              .first->second;
      known = {std::max(known.oldest, section.generation),
               std::min(known.latest, section.generation)};
      if (sections == &abbreviations) latestAbbreviation[op] = section.generation;
    }
  }
  std::erase_if(tables, [&](const Section& table) {
    const auto later = latestAbbreviation.find(table.op);
    return later != latestAbbreviation.end() && later->second < table.generation;
  });
  std::erase_if(abbreviations, [&](const Section& abbreviation) {
    return meanings[abbreviation.op].latest < abbreviation.generation;
  });
  return meanings;
}

void requireOwnMeaning(const Source& source, const Section& section, Op op, const Logic& logic) {
  const Signature& signature = logic.signature;
  if (!signature.has(op)) {
    throw source.error(section.rest, message("load.no-meaning", signature[op].ascii));
  }
  for (Op standard = kTop; standard < kFirstOwn; ++standard) {
    const Connective& other = signature[standard];
    const auto isTaken = [&](const std::string& spelling) {
      const std::optional<Spelling> found = spellingAt(signature, spelling);
      return found && found->op == op;
    };
    if (signature.has(standard) &&
        (other.name == signature[op].name || isTaken(other.ascii) || isTaken(other.unicode))) {
      throw source.error(section.rest,
                         message("load.standard-taken", other.name, other.ascii, other.unicode));
    }
  }
}

void readAbbreviations(const Source& source, const std::vector<Section>& sections, Logic& logic) {
  std::map<Op, const Section*> waiting;
  for (const Section& section : sections) {
    const Op op = section.op;
    if (logic.signature.isPrimitive(op) || !waiting.emplace(op, &section).second) {
      throw source.error(section.rest, message("load.two-meanings", logic.signature[op].ascii));
    }
  }
  // Definitions may come in any order, so each one first defines those that it uses.
  for (std::vector<Op> path; !waiting.empty();) {
    if (path.empty()) path.push_back(waiting.begin()->first);
    const Section& section = *waiting.at(path.back());
    try {
      define(source, section, logic);
      waiting.erase(path.back());
      path.pop_back();
    } catch (const UndefinedAbbreviation& needed) {
      const std::string& symbol = logic.signature[needed.op].ascii;
      if (!waiting.contains(needed.op)) {
        throw source.error(section.rest, message("load.no-meaning", symbol));
      }
      if (isAmong(needed.op, path)) {
        throw source.error(section.rest, message("load.circular", symbol));
      }
      path.push_back(needed.op);
    }
  }
}

}  // namespace paratab
