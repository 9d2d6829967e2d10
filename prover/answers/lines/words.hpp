// What the words and signs of an answer can mean. The lists are data, in the folder words/, with
// one file for each language. A line `sense: word word stem*` gives that sense to its words, and to
// every word that starts with a stem and is not listed itself. A word with no sense is unknown.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

namespace paratab {

enum class Sense : std::uint8_t {
  common,  ///< It is known, and changes nothing.
  // The margin and the headings.
  stem,  ///< A drawn line.
  bullet,
  bar,  ///< It parts the cells of a table.
  line,
  counted,  ///< A number after it is not that of a line.
  exercise,
  // Tableaux.
  closed,
  open,
  unfinished,
  branch,
  every,
  noBranch,  ///< As "neither" and "none" are, when said of branches.
  rule,
  world,
  // Verdicts.
  valid,
  invalid,
  satisfiable,
  unsatisfiable,
  holds,
  fails,
  countermodel,
  subject,  ///< What a verdict is about, such as "argument".
  otherLogic,
  filler,  ///< It cannot turn a verdict round.
  yes,
  negation,
  hedge,
  // How clauses hang together.
  because,
  therefore,
  but,
  supposing,
  alsoAnd,
  alsoOr,
  // Values.
  truth,
  falsity,
  both,
  neither,
  middle,
  is,
  are,
  related,  ///< Priest's ρ.
  result,
  others,  ///< It gives a value to the atoms that are not named, as "only" does.
  // Derivations.
  premise,
  hypothesis,
  ponens,
  deduction,
  cases,
  axiom,
  theorem,
  otherRule,    ///< It may be another name for a right step, as "elimination" is.
  foreignRule,  ///< It names a rule that no Hilbert calculus here has, such as modus tollens.
  source,       ///< It leads to what a step starts from.
  gives,        ///< It leads to what a step arrives at.
  goal,
  repeats,
  // It points to work that is not written here: on paper, taken back, or "analogous".
  elsewhere,
};

class Senses {
 public:
  constexpr Senses() = default;
  constexpr Senses(std::initializer_list<Sense> senses) {
    for (const Sense sense : senses) bits_ |= std::uint64_t{1} << static_cast<unsigned>(sense);
  }

  [[nodiscard]] constexpr bool empty() const { return bits_ == 0; }
  [[nodiscard]] constexpr bool has(Sense sense) const { return meets({sense}); }
  [[nodiscard]] constexpr bool meets(Senses other) const { return (bits_ & other.bits_) != 0; }
  constexpr Senses& operator|=(Senses other) {
    bits_ |= other.bits_;
    return *this;
  }

 private:
  std::uint64_t bits_ = 0;
};

constexpr Senses kVerdictSenses{Sense::valid, Sense::invalid, Sense::satisfiable,
                                Sense::unsatisfiable};

/// In small letters and without accents.
std::string plainWord(std::string_view word);
/// The word must be plain.
Senses sensesOf(std::string_view word);
/// The senses of all the listed words among these that one slip of the finger turns into `word`.
Senses sensesNear(std::string_view word, Senses among);

/// The lists, which are embedded at build time.
std::string_view wordLists();
/// The lists of what words mean in a Kripke model. See model/kripke/cues.hpp.
std::string_view cueLists();

}  // namespace paratab
