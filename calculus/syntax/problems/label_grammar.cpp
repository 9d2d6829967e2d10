#include "calculus/syntax/problems/label_grammar.hpp"

#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/x3_support.hpp"

namespace paratab {
namespace {

using namespace grammar;

struct LabelReader {
  Source source;
  const Logic* logic;
  ValueSet values;
  Value last = 0;

  std::size_t word(std::string_view rest, bool endsRange) {
    const std::optional<LabelWord> found = labelWordAt(*logic, rest);
    if (!found) return 0;
    if (endsRange && (!found->values.single() || found->values.first() < last)) {
      throw source.error(rest, message("syntax.run-order"));
    }
    values |= endsRange ? ValueSet::run(last, found->values.first() + 1) : found->values;
    last = found->values.first();
    return found->length;
  }
  std::size_t value(std::string_view rest) { return word(rest, false); }
  std::size_t runEnd(std::string_view rest) { return word(rest, true); }
};

constexpr Terminal<&LabelReader::value> kWord;
constexpr Terminal<&LabelReader::runEnd> kRunEnd;
constexpr Expected kNoValue("expected.value");
constexpr auto kItem = kWord >> -(x3::lit("..") >> (kRunEnd | kNoValue));
constexpr auto kLabel =
    kWord | (kOpenBrace >> kItem >> *(',' >> (kItem | kNoValue)) >> kCloseBrace);

/// The length of the logic's n as a superscript at the start of `text`, or 0.
std::size_t raisedParameterLength(std::string_view text, int n) {
  const std::string digits = std::to_string(n);
  for (const std::string& raised : {"^" + digits, "^{" + digits + "}", superscript(n),
                                    std::string("^n"), std::string("^{n}"), std::string("ⁿ")}) {
    if (!text.starts_with(raised)) continue;
    const bool goesOn = raised.size() < text.size() && isDigit(text[raised.size()]);
    return goesOn ? 0 : raised.size();
  }
  return 0;
}

/// `T_2`, `D_n` or `t^2_0`, where `name` is the word that `text` starts with.
std::optional<LabelWord> withParameter(const Labels& labels, int n, std::string_view text,
                                       const Name& name) {
  for (const std::string& lowered : {std::to_string(n), std::string("_n")}) {
    if (!name.text.ends_with(lowered)) continue;
    const auto values = labels.find(name.text.substr(0, name.text.size() - lowered.size()));
    if (values && (!values->single() || labels.familyOf(values->first()) == nullptr)) {
      return LabelWord{*values, name.length};
    }
  }
  const std::size_t end = name.length + raisedParameterLength(text.substr(name.length), n);
  if (end == name.length) return std::nullopt;
  // No value has a longer name, so the rest of the text need not be copied.
  constexpr std::size_t kLongestIndex = 16;
  const std::optional<Name> indexed =
      readName(name.text + std::string(text.substr(end, kLongestIndex)));
  if (!indexed || indexed->length <= name.text.size()) return std::nullopt;
  const std::optional<ValueSet> values = labels.find(indexed->text);
  if (!values) return std::nullopt;
  return LabelWord{*values, end + indexed->length - name.text.size()};
}

}  // namespace

std::optional<LabelWord> labelWordAt(const Logic& logic, std::string_view text) {
  const std::optional<Name> name = readValueName(text);
  if (!name) return std::nullopt;
  // A sign may be a part of the value, as in `T+`, or start what follows, as in `T->`.
  for (std::size_t signs = signsLength(text.substr(name->length)); signs > 0; --signs) {
    const std::string word = name->text + std::string(text.substr(name->length, signs));
    if (const auto values = logic.labels.find(word)) {
      return LabelWord{*values, name->length + signs};
    }
  }
  const std::optional<ValueSet> values = logic.labels.find(name->text);
  if (!logic.parameter) {
    return values ? std::optional(LabelWord{*values, name->length}) : std::nullopt;
  }
  const std::string_view after = text.substr(name->length);
  const bool isRaised = after.starts_with('^') || !isAscii(after.substr(0, 1));
  if (!values || isRaised) {
    if (auto found = withParameter(logic.labels, *logic.parameter, text, *name)) return found;
  }
  if (!values) return std::nullopt;
  // `t_0^2(p)` is a signed formula, but `t0^2` alone names a rule.
  const std::size_t raised = isRaised ? raisedParameterLength(after, *logic.parameter) : 0;
  const bool isLabel = isDigit(name->text.back()) && after.substr(raised).starts_with('(');
  return LabelWord{*values, name->length + (isLabel ? raised : 0)};
}

std::size_t readLabel(const Source& source, std::string_view rest, const Logic& logic,
                      ValueSet& values) {
  LabelReader reader{source, &logic, {}};
  const std::size_t length = parsePrefix(rest, kLabel, reader);
  values = reader.values;
  return length;
}

std::optional<ValueSet> parseLabel(const Logic& logic, std::string_view text) {
  // This is asked of each step of a proof, and most labels are one word.
  std::optional<ValueSet> values = logic.labels.find(text);
  try {
    if (!values && (text.empty() || readLabel({text, &logic.signature}, text, logic,
                                              values.emplace()) != text.size())) {
      return std::nullopt;
    }
  } catch (const InputError&) {
    return std::nullopt;
  }
  return values;
}

}  // namespace paratab
