#pragma once

#include <span>
#include <string>
#include <string_view>

#include "calculus/formula/signature.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/syntax/problems/spellings.hpp"

namespace paratab {

/// Receives a formula from the grammar, parts first. Problems and logic files differ in what they
/// build. The functions may throw InputError, to which the grammar adds the position.
class FormulaSink {
 public:
  FormulaSink() = default;
  FormulaSink(const FormulaSink&) = delete;
  FormulaSink(FormulaSink&&) = delete;
  FormulaSink& operator=(const FormulaSink&) = delete;
  FormulaSink& operator=(FormulaSink&&) = delete;
  virtual ~FormulaSink() = default;

  virtual FormulaId atom(const std::string& name) = 0;
  /// An atom in quotes, which is one whatever its name looks like.
  virtual FormulaId quotedAtom(const std::string& name) { return atom(name); }
  [[nodiscard]] virtual bool hasAtom(std::string_view /*name*/) const { return false; }
  virtual FormulaId apply(Op op, std::span<const FormulaId> arguments) = 0;
  virtual FormulaId raise(FormulaId base, const IndexSum& exponent, bool tower) = 0;
  /// Whether a letter may stand in an exponent.
  [[nodiscard]] virtual bool isIndex(char letter) const = 0;
  virtual IndexSum index(char letter) = 0;
  /// Hears how a formula that it has just built was typed.
  virtual WritingId written(FormulaId id, const Writing& /*writing*/) { return id; }
  /// Hears of an unusual spelling that has one plausible meaning.
  virtual void note(const Message& /*remark*/) {}
  /// Hears that the text has several plausible meanings, and what to write for each.
  virtual void doubt(const Message& /*mend*/) {}
  /// Whether a script, as in `\vdash_{C_1}`, names the logic that is being read.
  [[nodiscard]] virtual bool isLogicName(std::string_view /*script*/) const { return false; }
};

/// What the grammars read from: a text that has been made plain, and the logic's language.
/// Every `rest` below is a tail of `text`.
struct Source {
  std::string_view text;
  const Signature* signature;
  /// An arrow that is to be read as the turnstile, as in `p, q ⇒ p`.
  std::string_view sequentArrow{};
  bool isProblem = false;      ///< It may have been pasted from anywhere.
  bool isLatex = false;        ///< It is a problem with a command of LaTeX in it.
  bool marksFormulas = false;  ///< `!A` is the atom `A`, as in the Open Logic Project.

  [[nodiscard]] std::size_t offsetOf(std::string_view rest) const {
    return static_cast<std::size_t>(rest.data() - text.data());
  }
  [[nodiscard]] InputError error(std::string_view rest, const Message& reason) const {
    return InputError(reason, offsetOf(rest));
  }
  [[nodiscard]] InputError outOfScope(std::string_view rest, const Message& reason) const {
    return InputError(reason, offsetOf(rest), InputError::Kind::outOfScope);
  }
  /// Gives what `call` gives. If that throws InputError, the error is placed at `rest`.
  template <typename Call>
  [[nodiscard]] auto at(std::string_view rest, const Call& call) const {
    try {
      return call();
    } catch (InputError& error) {
      error.offset = offsetOf(rest);
      throw;
    }
  }
  /// Says what was expected at `rest`, and the likely cause if what stands there is a known slip.
  [[nodiscard]] InputError unexpected(std::string_view rest, const Message& expected) const;
};

struct ReadFormula {
  FormulaId id = kNoFormula;
  WritingId writing = kNoFormula;
  /// Its main connective as it was spelled, if that is an infix outside all brackets.
  std::string_view infix{};
};

/// Reads the longest formula at the start of `rest`, and gives the bytes that it took.
std::size_t readFormula(const Source& source, std::string_view rest, FormulaSink& sink,
                        ReadFormula& formula);

/// Reads a sum such as `n-u-1`, and gives the bytes that it took, or 0 if there is none.
std::size_t readIndexSum(std::string_view rest, FormulaSink& sink, IndexSum& sum);

struct Exponent {
  IndexSum sum;
  bool tower = false;
};
inline bool mayStartExponent(std::string_view rest) {
  return !rest.empty() && (rest[0] == '^' || static_cast<unsigned char>(rest[0]) > '~');
}
/// Reads an exponent in any spelling, and gives the bytes that it took, or 0 if there is none.
std::size_t readExponent(std::string_view rest, FormulaSink& sink, Exponent& exponent);

}  // namespace paratab
