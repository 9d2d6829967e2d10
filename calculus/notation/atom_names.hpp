// Names that their author may have meant as something else than an atom. The grammar looks for them
// so that paratab never decides another problem than the one that was meant. `Notation` looks for
// them so that it can put such a name in quotes.
#pragma once

#include <optional>
#include <string>

#include "calculus/formula/formulas.hpp"
#include "calculus/formula/signature.hpp"
#include "calculus/support/message.hpp"

namespace paratab {

struct OtherMeaning {
  /// Says what to write for the atom, and what for the other meaning.
  Message mend;
  /// The constant that the name stands for, if that is its one plausible meaning.
  std::optional<Op> constant{};
};

/// What else the name of an atom of `formulas` may mean, beside the other atoms there.
/// `isSide` says that it is all of one side of `-||-`.
std::optional<OtherMeaning> otherMeaningOf(const std::string& name, const Formulas& formulas,
                                           const Signature& signature, bool isSide = false);

/// The constant that a word such as `True` or `bot` names.
std::optional<Op> constantNamed(const std::string& word);

}  // namespace paratab
