#include "prover/service/writing/layout.hpp"

#include "calculus/support/decimals.hpp"
#include "calculus/support/words.hpp"

namespace paratab::service {
namespace {

/// A number and what follows it.
std::pair<double, std::string_view> measure(std::string_view text) {
  text = trimmed(text);
  const double number = takeDecimal(text).value_or(0);
  return {number, trimmed(text)};
}

double inPoints(const Call& call, const Option& option) {
  const std::string length = call.text(option);
  if (length.empty()) return 0;
  constexpr double kInch = 72.27;
  // Nothing useful fits in less.
  constexpr double kLeast = 140;
  // TeX cannot measure much more than 16,000 pt.
  constexpr double kMost = 8000;
  const auto [number, unit] = measure(length);
  for (const auto& [name, points] : {std::pair("", 1.0),
                                     {"pt", 1.0},
                                     {"bp", kInch / 72},
                                     {"in", kInch},
                                     {"cm", kInch / 2.54},
                                     {"mm", kInch / 25.4},
                                     {"em", 10.0},
                                     {"pc", 12.0}}) {
    if (unit == name && number * points >= kLeast && number * points <= kMost) {
      return number * points;
    }
  }
  throw InputError(message("usage.length", asTyped(option)));
}

std::size_t inColumns(const std::string& width) {
  constexpr double kFewestColumns = 20;
  constexpr double kMostColumns = 1e6;
  const auto [number, unit] = measure(width);
  if (!unit.empty() || number < kFewestColumns || number > kMostColumns) {
    throw InputError(message("usage.columns"));
  }
  return static_cast<std::size_t>(number);
}

/// The command that gives the same output again, without its problem.
std::string commandOf(const Call& call, const Format& format) {
  std::string words = "paratab " + call.request().command + " --format " + std::string(format.name);
  for (const Option* option : call.command().options) {
    if (option->help == nullptr || option->is(operand) || option->is(unquoted)) continue;
    std::vector<std::string> values;
    for (const Setting& setting : call.given(*option)) {
      if (!option->is(list)) values.clear();
      values.push_back(call.quoted(setting));
    }
    const std::string value = values.empty() ? std::string(option->usual) : joined(values, ",");
    if (option->type == Type::flag) {
      if (!values.empty()) words += " " + asTyped(*option);
    } else if (!value.empty() && (value != option->usual || option == &kLogic)) {
      words +=
          " " + asTyped(*option) + " " + (option->type == Type::word ? value : shellWord(value));
    }
  }
  return words;
}

}  // namespace

ValueForm valueFormOf(const Call& call) {
  const std::string form = call.text(kValues);
  if (form == "bivaluation") return ValueForm::bivaluation;
  return form == "snapshots" ? ValueForm::snapshots : ValueForm::labels;
}

Layout layoutOf(const Call& call, const Format& format, TextOptions usual) {
  Layout layout{usual, {}, &call};
  TextOptions& text = layout.text;
  LatexOptions& latex = layout.latex;
  text.ascii = call.has(kAscii);
  text.numbers = latex.numbers = !call.has(kNoNumbers);
  text.justifications = latex.justifications = !call.has(kNoJustifications);
  text.values = latex.values = valueFormOf(call);
  if (format.medium == Format::Medium::terminal && !call.text(kWidth).empty()) {
    text.width = inColumns(call.text(kWidth));
  }
  if (format.medium != Format::Medium::latex) {
    if (call.has(kBox)) throw InputError(message("usage.box"));
    if (!call.has(kDocument)) return layout;
    throw InputError(
        message("usage.document", call.takes(kNoSharing) ? kForest.name : kLatex.name));
  }
  latex.width = inPoints(call, kWidth);
  latex.height = inPoints(call, kHeight);
  latex.fontSize = static_cast<int>(call.whole(kFontSize));
  latex.shareSubtrees = !call.has(kNoSharing);
  latex.asBox = call.has(kBox);
  latex.inDocument = call.has(kDocument);
  latex.command = commandOf(call, format);
  return layout;
}

std::string operandFor(const Call& call, const ProblemText* source) {
  constexpr std::size_t kLongestQuoted = 2000;
  if (call.takes(kLogic)) return "";
  if (!call.takes(kFile)) return shellWord(call.text(kFile));
  if (source == nullptr && call.given(kProblem).size() > 1) return "--file PROBLEMS";
  if (!call.has(kFile)) return shellWord(source != nullptr ? source->text : call.text(kProblem));
  // Where several logics read a problem, no one reading of it gives the same result again.
  const bool isQuoted =
      source != nullptr && !source->isTptp && source->text.size() <= kLongestQuoted;
  return isQuoted ? shellWord(source->text) : "--file " + shellWord(call.text(kFile));
}

}  // namespace paratab::service
