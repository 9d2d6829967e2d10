#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "calculus/proof/problem.hpp"
#include "calculus/proof/rule_name.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// What stands beside the formula of a tableau's line.
enum class LineForm : std::uint8_t {
  labels,  ///< `{T,B}(p)`
  signs,   ///< `p, +`
  worlds,  ///< `p, +0`, and `0r1` for an arrow
};
LineForm lineFormOf(const Logic& logic, std::optional<RuleSet> rules);

/// The symbols that formulas are written with. This one gives the ASCII notation.
class Style {
 public:
  Style() = default;
  Style(const Style&) = default;
  Style(Style&&) = default;
  Style& operator=(const Style&) = default;
  Style& operator=(Style&&) = default;
  virtual ~Style() = default;

  [[nodiscard]] virtual std::string atom(const std::string& name) const;
  /// An atom's text, marked so that it is read back as an atom.
  [[nodiscard]] virtual std::string quoted(const std::string& atom) const {
    return '"' + atom + '"';
  }
  [[nodiscard]] virtual std::string symbol(const Connective& connective) const;
  [[nodiscard]] virtual std::string exponent(int value, bool tower) const;
  [[nodiscard]] virtual std::string turnstile() const { return "|-"; }
  [[nodiscard]] virtual std::string deniedTurnstile() const { return "|/-"; }
  [[nodiscard]] virtual std::string label(const Labels& labels, const ValueSet& values) const;
  /// A signed formula, given the formula's text and whether its main connective is an infix.
  [[nodiscard]] virtual std::string line(const Logic& logic, const ValueSet& values,
                                         const std::string& formula, bool isInfix) const;
  /// The textbooks' sign for the designated values, or for the others.
  [[nodiscard]] virtual std::string sign(const Logic& logic, const ValueSet& values) const;
  [[nodiscard]] virtual std::string world(WorldId id) const { return std::to_string(id); }
  /// A line of a textbook tableau, given its formula as for `line`.
  [[nodiscard]] virtual std::string textbookLine(const Logic& logic, const SignedFormula& claim,
                                                 const std::string& formula, bool isInfix,
                                                 LineForm form) const;
  /// The width of a piece of output, in the units of the style.
  [[nodiscard]] virtual std::size_t width(const std::string& piece) const;
  /// Such as `F->` or `cut`.
  [[nodiscard]] virtual std::string ruleName(const Logic& logic, const RuleName& name) const;

  /// A value, or a run such as `t2..t7`, as `Labels::list` gives it.
  [[nodiscard]] virtual std::string value(const std::string& word) const { return word; }

  // The pieces of a schema. An index is a sum such as `k+1`.
  [[nodiscard]] virtual std::string number(int index) const { return std::to_string(index); }
  [[nodiscard]] virtual std::string letter(std::size_t variable) const;
  [[nodiscard]] virtual std::string raised(const std::string& index, bool tower) const;
  /// The members of a family of values from one index to another, which may be the same.
  [[nodiscard]] virtual std::string members(const std::string& family, const std::string& first,
                                            const std::string& last) const;
  [[nodiscard]] virtual std::string braced(const std::string& list) const;
};

const Style& asciiStyle();

enum class Folding : std::uint8_t {
  /// With the abbreviations, exponents and brackets that the author typed.
  asTyped,
  /// With powers and abbreviations folded wherever they fit, so that a formula's text does not
  /// depend on how it was typed. This is what programs are given.
  byShape,
};

/// Writes the formulas of one problem. What it writes parses to the same formula.
class Notation {
 public:
  /// The formulas on each side of a problem's turnstile.
  struct Statement {
    std::vector<std::string> left;
    std::vector<std::string> right;
    bool hasTurnstile = false;
    bool isDenied = false;  ///< The turnstile has a stroke through it.

    [[nodiscard]] std::string text(const Style& style) const;
  };

  Notation(const Logic& logic, const Formulas& formulas, const Style& style = asciiStyle(),
           Folding folding = Folding::asTyped);

  /// This notation, for the lines of a tableau of that form.
  [[nodiscard]] Notation forLines(LineForm form) && {
    lineForm_ = form;
    return std::move(*this);
  }
  [[nodiscard]] LineForm lineForm() const { return lineForm_; }

  /// Gives names to parts of `shown` until none of them is wider than `widest`.
  void nameLongFormulas(const std::vector<FormulaId>& shown, std::size_t widest);
  /// The named formulas, parts first.
  [[nodiscard]] const std::map<FormulaId, std::string>& legend() const { return names_; }

  /// The width of the formula's text. Shared parts can make that exponential, so the count stops at
  /// a large bound.
  [[nodiscard]] std::size_t width(FormulaId id) const { return entries_[id].width; }
  /// The widths of the problem's formulas together.
  [[nodiscard]] std::size_t width(const Problem& problem) const;
  /// Appends the formula, cut short with "..." after `mostBytes`.
  void write(std::string& out, FormulaId id, std::size_t mostBytes = SIZE_MAX) const;
  [[nodiscard]] std::string text(FormulaId id, std::size_t mostBytes = SIZE_MAX) const;
  [[nodiscard]] std::string text(const SignedFormula& line, std::size_t mostBytes = SIZE_MAX) const;
  /// All of a line but its formula.
  [[nodiscard]] std::string besideFormula(const SignedFormula& line) const {
    return lineAround(line, "");
  }
  [[nodiscard]] std::string text(const Problem& problem) const;
  /// The sequent that the verdict is about. An atom that could be misread is in quotes.
  [[nodiscard]] Statement statement(const Problem& problem) const;
  /// As `statement`, but the turnstile has its stroke if the problem was typed with `⊬`.
  [[nodiscard]] Statement claim(const Problem& problem) const;
  /// A formula for a place where no problem says what its atoms are, with quotes as in `statement`.
  [[nodiscard]] std::string standalone(FormulaId id, std::size_t mostBytes = SIZE_MAX) const;
  /// The formula, cut to a length that suits a message.
  [[nodiscard]] std::string quote(FormulaId id) const { return text(id, kLongestQuote); }
  [[nodiscard]] std::string quote(const SignedFormula& line) const {
    return text(line, kLongestQuote);
  }
  /// Whether the formula needs brackets after a prefix.
  [[nodiscard]] bool isInfix(FormulaId id) const;
  /// What a name of the legend stands for.
  [[nodiscard]] std::string definition(FormulaId id) const;

 private:
  static constexpr std::size_t kLongestQuote = 100;

  /// A writing with its width. There is one for each formula, and then one for each variant; the
  /// operands are positions in that list.
  struct Entry : Writing {
    bool named = false;
    std::uint32_t width = 0;
  };
  struct Symbol {
    std::string text;
    std::size_t width;
  };

  [[nodiscard]] std::string lineAround(const SignedFormula& line, const std::string& formula) const;
  void enterAll();
  void enter(FormulaId position, const Writing& typed);
  [[nodiscard]] FormulaId positionOf(WritingId id) const;
  [[nodiscard]] std::vector<FormulaId> positionsOfDemands(const Problem& problem) const;
  [[nodiscard]] Writing fold(FormulaId id) const;
  [[nodiscard]] std::optional<Writing> foldPower(FormulaId id) const;
  [[nodiscard]] std::optional<Writing> foldAbbreviation(FormulaId id, Op op) const;
  [[nodiscard]] bool needsBrackets(const Entry& parent, std::size_t index) const;
  /// Whether the entry, when it is written out and not named, has an infix as its main connective.
  [[nodiscard]] bool hasInfix(FormulaId id) const;
  void measure(FormulaId id);
  void name(FormulaId id);
  enum class Purpose : std::uint8_t { withinProblem, standalone, definition };
  void spell(std::string& out, FormulaId id, Purpose purpose, std::size_t mostBytes) const;
  [[nodiscard]] std::string atomText(FormulaId id, Purpose purpose) const;

  const Logic* logic_;
  const Formulas* formulas_;
  const Style* style_;
  FormulaId formulaCount_;  ///< The number of formulas when this object was made.
  Folding folding_;
  LineForm lineForm_ = LineForm::labels;
  bool hasVariants_;
  std::vector<Symbol> symbols_;  ///< Each connective's symbol, with the spaces around it.
  std::size_t bracketsWidth_;
  std::vector<Entry> entries_;
  std::map<FormulaId, std::string> names_;
  std::size_t lastNameNumber_ = 0;
  mutable std::map<FormulaId, bool> needsQuotes_;  ///< Filled in as atoms are written.
};

}  // namespace paratab
