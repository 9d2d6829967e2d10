// The table of output formats. A new format is a writer in output/ and a row in formats.cpp.
#pragma once

#include "calculus/findings/hilbert_finding.hpp"
#include "calculus/findings/shown_table.hpp"
#include "calculus/findings/surveys.hpp"
#include "output/latex/fragment.hpp"
#include "output/layout/rule_sheet.hpp"
#include "output/text/szs.hpp"
#include "output/text/text.hpp"
#include "prover/answers/review.hpp"

namespace paratab {

struct Layout {
  TextOptions text;
  LatexOptions latex;
};

/// Why a problem or a proof got no result.
struct Refusal {
  std::string name;  ///< Of the problem.
  InputError error;
  Failure cause = Failure::badInput;
};

/// A way of writing results. It has a writer for each kind that it can show.
struct Format {
  /// What a front end must know to frame the output.
  enum class Medium : std::uint8_t {
    terminal,  ///< Text that fits a number of columns.
    records,   ///< One line for each result, for programs.
    sheet,
    latex,
    picture,  ///< A file holds one, and it scales.
    source,   ///< A file for a proof assistant.
  };
  template <typename Subject>
  using Writer = Fragment (*)(const Subject&, const Layout&);

  std::string_view name;
  Medium medium;
  std::string_view package{};  ///< The LaTeX package that draws its trees.
  std::string_view treesAs{};  ///< The format that this name stands for where there is a tree.
  Writer<Finding> proof = nullptr;
  Writer<Finding> verdict = nullptr;
  Writer<HilbertFinding> derivation = nullptr;
  Writer<std::vector<HilbertFinding>> theorems = nullptr;  ///< In place of `derivation`.
  Writer<ShownTable> table = nullptr;
  Writer<Levels> levels = nullptr;
  Writer<Comparison> comparison = nullptr;
  Writer<Grid> grid = nullptr;
  Writer<Recovery> recovery = nullptr;
  Writer<CalculusOf> rules = nullptr;
  Writer<Review> review = nullptr;
  Writer<std::vector<const Logic*>> logics = nullptr;
  /// Without this one, a refusal is no part of the output.
  std::string (*refusal)(const Refusal&) = nullptr;
};

/// The first is the default.
const std::vector<Format>& formats();
/// Throws InputError if there is none.
const Format& formatNamed(std::string_view name);

/// A result of `prove` or `decide` in the default layout, in a format that has a `proof` writer.
std::string written(const Finding& finding, const Format& format, const TextOptions& text = {});

bool showsDerivations(const Format& format);
/// A result of `derive` in the default layout, in a format that shows derivations.
std::string written(const HilbertFinding& found, const Format& format, bool isPure,
                    const TextOptions& text = {});

}  // namespace paratab
