// How a command's values are written. A new format is a function in output/, and a row among the
// writers of each command that it serves.
#pragma once

#include <span>

#include "command_rows.hpp"
#include "output/latex/latex.hpp"
#include "output/svg/svg.hpp"
#include "output/text/text.hpp"
#include "prover/service/calls/answer.hpp"

namespace paratab::service {

/// What stands in the output for a problem that got no result.
struct Omission {
  const Diagnostic* why;
  std::string name;
  std::string sentence;  ///< It says so to a reader, and is empty if the problem stands alone.
};

struct Format {
  /// What must be known to frame the output.
  enum class Medium : std::uint8_t {
    terminal,  ///< Text that fits a number of columns.
    records,   ///< One line for each result, for programs.
    sheet,
    latex,
    picture,  ///< A file holds one, and it scales.
    source,   ///< A file for a proof assistant.
    view,     ///< JSON that the page shows, in its user's language.
  };

  std::string_view name;
  Medium medium = Medium::records;
  /// Keeps a file that lacks a result from passing for a whole one.
  std::string (*omit)(const Omission&) = nullptr;
  std::string_view package{};  ///< The LaTeX package that draws its trees.
};

extern const Format kText, kJson, kLatex, kForest, kBussproofs, kProoftrees, kSvg, kSzs, kCsv,
    kLean, kCoq, kView;

struct Layout {
  TextOptions text;
  LatexOptions latex;
  const Call* call = nullptr;
};

struct Writer {
  enum Trait : std::uint8_t {
    unlisted = 1U << 0U,    ///< It serves a front end, and the help leaves it out.
    translated = 1U << 1U,  ///< Otherwise only LaTeX and pictures are, as programs read the rest.
    wholeOrNothing = 1U << 2U,  ///< It makes no file unless every answer is in it.
  };
  using One = Fragment (*)(const Answer&, const Layout&);
  using All = Fragment (*)(std::span<const Answer>, const Layout&);

  Format format;
  One one;  ///< It may throw InputError for an answer that it cannot show.
  unsigned traits = 0;
  All all = nullptr;  ///< Writes the answers together, if there is no `one` or under `--grid`.

  [[nodiscard]] bool is(Trait trait) const { return (traits & trait) != 0; }
};

/// Calls a function of output/ with the part of the layout that it takes.
template <auto Write, typename Subject>
Fragment writeWith(const Subject& subject, const Layout& layout) {
  if constexpr (requires { Write(subject, layout); }) {
    return {Write(subject, layout)};
  } else if constexpr (requires { Write(subject, layout.latex); }) {
    return {Write(subject, layout.latex)};
  } else if constexpr (requires { Write(subject, layout.text); }) {
    return {Write(subject, layout.text)};
  } else if constexpr (requires { Write(subject, SvgOptions()); }) {
    return {Write(subject, {layout.text.numbers, layout.text.justifications, layout.text.values})};
  } else if constexpr (requires { Write(subject, layout.text.values); }) {
    return {Write(subject, layout.text.values)};
  } else {
    return {Write(subject)};
  }
}

template <typename Written, typename Subject, typename... Rest>
Subject subjectOf(Written (*)(const Subject&, Rest...));

/// Makes a writer of such a function, whose first parameter is the command's value.
template <auto Write>
Fragment by(const Answer& answer, const Layout& layout) {
  return writeWith<Write>(answer.as<decltype(subjectOf(Write))>(), layout);
}

/// The same for a function that takes a vector of values.
template <auto Write>
Fragment byAll(std::span<const Answer> answers, const Layout& layout) {
  using Values = decltype(subjectOf(Write));
  Values values;
  for (const Answer& answer : answers) values.push_back(answer.as<typename Values::value_type>());
  return writeWith<Write>(values, layout);
}

/// A tableau in one of LaTeX's packages for trees.
template <LatexOptions::Tree Package>
Fragment treeAsLatex(const Finding& finding, LatexOptions options) {
  options.tree = Package;
  return resultAsLatex(finding, options);
}

}  // namespace paratab::service
