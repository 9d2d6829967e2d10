// Texts that the grammar reads, but that have a second plausible meaning.
#pragma once

#include <optional>
#include <string_view>

#include "calculus/proof/problem.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

struct Doubt {
  std::string_view where;  ///< The text from its place on.
  Message mend;
};

/// LaTeX has other uses for `~` and `!`, and tells apart some letters that are one atom here.
std::optional<Doubt> doubtAboutLatex(const Signature& signature, std::string_view text);
/// Where `-` is negation, `p|-q` may be `p | -q`; and `|--` may be a long turnstile. `turnstile` is
/// the tail of `text` from the turnstile on.
std::optional<Doubt> doubtAboutDashes(std::string_view text, std::string_view turnstile,
                                      const Problem& problem);

// A colon or a `#` may have been meant as a symbol. These are given what stands beyond it, if that
// can be read as formulas.
std::optional<Message> doubtAboutName(const Logic& logic, const Problem& name,
                                      const Problem& problem);
std::optional<Message> doubtAboutComment(const Problem& comment, const Problem& problem);
/// A quick test that spares most names and comments a reading.
bool mayBeFormulas(const Signature& signature, std::string_view text);

bool hasLatexCommand(std::string_view text);

}  // namespace paratab
