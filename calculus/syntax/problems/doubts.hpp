// Texts that the grammar reads, but that have a second plausible meaning.
#pragma once

#include <optional>
#include <string_view>

#include "calculus/proof/problem.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

struct Doubt {
  std::string_view where;  ///< The rest of the text, from the doubtful place on.
  Message mend;
};

/// LaTeX has other uses for `~` and `!`, and tells apart some letters that are one atom here.
std::optional<Doubt> doubtAboutLatex(const Signature& signature, std::string_view text,
                                     bool marksFormulas);
/// Where `-` is negation, `p|-q` may be `p | -q`; and `|--` may be a long turnstile. `turnstile` is
/// the tail of `text` from the turnstile on.
std::optional<Doubt> doubtAboutDashes(std::string_view text, std::string_view turnstile,
                                      const Problem& problem);

/// A line may start with the bullet of a list, or with what starts a comment in another language.
std::optional<Message> doubtAboutLineStart(std::string_view line, bool isNamed);

// A colon or a `#` may have been meant as a symbol, if what stands beyond it is like formulas.
/// Tells whether a text is a list of formulas or a problem. It is slow, and so is asked last.
using ReadingTest = bool (*)(const Logic&, std::string_view);
std::optional<Message> doubtAboutName(const Logic& logic, const std::string& name,
                                      const Problem& problem, ReadingTest canBeRead);
std::optional<Message> doubtAboutComment(const Logic& logic, std::string_view comment,
                                         const Problem& problem, ReadingTest canBeRead);

bool hasLatexCommand(std::string_view text);

}  // namespace paratab
