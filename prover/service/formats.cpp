#include "prover/service/formats.hpp"

#include "calculus/notation/keywords.hpp"
#include "calculus/support/unicode.hpp"
#include "output/assistants/assistant.hpp"
#include "output/json/json.hpp"
#include "output/latex/latex.hpp"
#include "output/svg/svg.hpp"
#include "output/text/text_derivation.hpp"
#include "output/text/text_grid.hpp"
#include "output/text/text_surveys.hpp"
#include "output/text/text_table.hpp"
#include "prover/answers/review_report.hpp"

namespace paratab {
namespace {

/// Makes a `Format::Writer` of a function that takes its own part of the layout, or none.
template <auto Write, typename Subject>
Fragment by(const Subject& subject, const Layout& layout) {
  using Function = decltype(Write);
  if constexpr (std::is_invocable_v<Function, const Subject&, const LatexOptions&>) {
    return Write(subject, layout.latex);
  } else if constexpr (std::is_invocable_v<Function, const Subject&, const TextOptions&>) {
    return {Write(subject, layout.text)};
  } else if constexpr (std::is_invocable_v<Function, const Subject&, const SvgOptions&>) {
    return {Write(subject, {layout.text.numbers, layout.text.justifications, layout.text.values})};
  } else if constexpr (std::is_invocable_v<Function, const Subject&, ValueForm>) {
    return {Write(subject, layout.text.values)};
  } else {
    return {Write(subject)};
  }
}

template <LatexOptions::Tree Package>
Fragment treeAsLatex(const Finding& finding, LatexOptions options) {
  options.tree = Package;
  return resultAsLatex(finding, options);
}

}  // namespace

const std::vector<Format>& formats() {
  using Medium = Format::Medium;
  using Tree = LatexOptions::Tree;
  static const std::vector<Format> table{
      {.name = "text",
       .medium = Medium::terminal,
       .proof = by<resultAsText>,
       .verdict = by<resultAsText>,
       .derivation = by<derivationAsText>,
       .table = by<tableAsText>,
       .levels = by<levelsAsText>,
       .comparison = by<comparisonAsText>,
       .grid = by<gridAsText>,
       .recovery = by<recoveryAsText>,
       .rules = by<rulesAsText>,
       .review = by<reviewAsText>,
       .logics = by<logicsAsText>},
      {.name = "json",
       .medium = Medium::records,
       .proof = by<resultAsJson>,
       .verdict = by<resultAsJson>,
       .derivation = by<derivationAsJson>,
       .table = by<tableAsJson>,
       .levels = by<levelsAsJson>,
       .comparison = by<comparisonAsJson>,
       .recovery = by<recoveryAsJson>,
       .rules = by<rulesAsJson>,
       .review = by<reviewAsJson>,
       .logics = by<logicsAsJson>,
       .refusal = [](const Refusal& refusal) { return errorAsJson(refusal.error); }},
      {.name = "forest",
       .medium = Medium::latex,
       .package = "forest",
       .proof = by<treeAsLatex<Tree::forest>>},
      {.name = "bussproofs",
       .medium = Medium::latex,
       .package = "bussproofs",
       .proof = by<treeAsLatex<Tree::bussproofs>>},
      {.name = "prooftrees",
       .medium = Medium::latex,
       .package = "prooftrees",
       .proof = by<treeAsLatex<Tree::prooftrees>>},
      {.name = "svg", .medium = Medium::picture, .proof = by<resultAsSvg>},
      {.name = "latex",
       .medium = Medium::latex,
       .treesAs = "forest",
       .proof = by<resultAsLatex>,
       .verdict = by<resultAsLatex>,
       .derivation = by<derivationAsLatex>,
       .table = by<tableAsLatex>,
       .levels = by<levelsAsLatex>,
       .comparison = by<comparisonAsLatex>,
       .grid = by<gridAsLatex>,
       .recovery = by<recoveryAsLatex>,
       .rules = by<rulesAsLatex>},
      {.name = "szs",
       .medium = Medium::records,
       .verdict = by<resultAsSzs>,
       .refusal = [](const Refusal& refusal) { return failureAsSzs(refusal.name, refusal.cause); }},
      {.name = "csv", .medium = Medium::sheet, .table = by<tableAsCsv>, .grid = by<gridAsCsv>},
      {.name = "lean", .medium = Medium::source, .theorems = by<theoremsAsLean>},
      {.name = "coq", .medium = Medium::source, .theorems = by<theoremsAsCoq>},
  };
  return table;
}

const Format& formatNamed(std::string_view name) {
  for (const Format& format : formats()) {
    if (format.name == name) return format;
  }
  throw InputError("there is no format '" + printable(name) + "'");
}

std::string written(const Finding& finding, const Format& format, const TextOptions& text) {
  const std::optional<RuleSet> rules = finding.result().rules;
  const std::string logic =
      " --logic " + (finding.logic().isBuiltIn ? finding.logic().name : "FILE");
  Layout layout{text, {}};
  layout.latex.command =
      rules ? "paratab prove --format " + std::string(format.name) + logic +
                  (finding.result().lemmas.empty() ? " --rules " + std::string(nameOf(*rules))
                                                   : " --lemmas")
            : "paratab decide --format latex" + logic;
  return format.proof(finding, layout).content;
}

bool showsDerivations(const Format& format) {
  return format.derivation != nullptr || format.theorems != nullptr;
}

std::string written(const HilbertFinding& found, const Format& format, bool isPure,
                    const TextOptions& text) {
  const Logic& logic = found.finding.logic();
  Layout layout{text, {}};
  layout.latex.command = "paratab derive --format latex --logic " +
                         (logic.isBuiltIn ? logic.name : "FILE") + (isPure ? " --pure" : "");
  return (format.derivation != nullptr ? format.derivation(found, layout)
                                       : format.theorems({found}, layout))
      .content;
}

}  // namespace paratab
