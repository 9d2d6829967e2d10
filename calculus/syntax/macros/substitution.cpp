#include "calculus/syntax/macros/substitution.hpp"

#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

using Kind = TexToken::Kind;
using Tokens = std::vector<TexToken>;

/// No author stacks this many macros, so a deeper one has come back to itself.
constexpr std::uint8_t kMostDepth = 100;

bool hasControlWord(std::string_view text) {
  while (!text.empty()) {
    if (isControlWord(takeTexToken(text))) return true;
  }
  return false;
}

class Substitution {
 public:
  Substitution(const Macros& macros, const MacroNames& passedOver, ExpansionBudget& budget)
      : macros_(&macros), passedOver_(&passedOver), budget_(&budget) {}

  Tokens run(std::string_view typed) {
    budget_->spend(typed.size(), 0);
    for (std::string_view rest = typed; !rest.empty();) {
      const auto offset = static_cast<std::uint32_t>(typed.size() - rest.size());
      waiting_.push_back({takeTexToken(rest), offset});
    }
    std::reverse(waiting_.begin(), waiting_.end());
    Tokens done;
    while (!waiting_.empty()) {
      const TexToken token = take();
      const auto macro = token.isFinal ? macros_->end() : macros_->find(token.text);
      if (macro == macros_->end() || passedOver_->contains(token.text)) {
        done.push_back(token);
      } else {
        call_ = token;
        replace(*macro->second);
      }
    }
    return done;
  }

 private:
  TexToken take() {
    const TexToken token = waiting_.back();
    waiting_.pop_back();
    return token;
  }

  [[nodiscard]] TexToken seam(Kind kind) const { return {{}, call_.offset, kind}; }

  /// An argument may lie beyond the body that called for it. The seams on the way are then moved
  /// around the whole call, so that they stay in pairs.
  bool passSeam(const TexToken& token) {
    if (token.kind == Kind::opens) ++opened_;
    if (token.kind == Kind::closes) ++closed_;
    return token.kind != Kind::text;
  }

  /// Takes the token, and what is blank before it, if it is next.
  bool takeIf(std::string_view text) {
    const auto next = std::find_if(waiting_.rbegin(), waiting_.rend(), [](const TexToken& token) {
      return token.kind == Kind::text && !token.isSpace();
    });
    const auto blanks = static_cast<std::size_t>(next - waiting_.rbegin());
    budget_->spend(blanks, call_.offset);
    if (next == waiting_.rend() || next->text != text) return false;
    for (std::size_t i = 0; i <= blanks; ++i) passSeam(take());
    return true;
  }

  [[nodiscard]] InputError lackOfArgument() const {
    return InputError(message("macro.argument", printable(call_.text)), call_.offset);
  }

  Tokens takeUpTo(std::string_view closer) {
    Tokens argument;
    for (std::size_t depth = 0; !waiting_.empty();) {
      const TexToken token = take();
      if (depth == 0 && token.text == closer) return argument;
      if (token.text == "{") ++depth;
      if (token.text == "}" && depth-- == 0) break;
      // Unlike braces, square brackets need not be paired within one body.
      if (depth > 0 || closer == "}" || !passSeam(token)) argument.push_back(token);
    }
    throw lackOfArgument();
  }

  Tokens takeArgument() {
    if (takeIf("{")) return takeUpTo("}");
    while (!waiting_.empty() && waiting_.back().text != "}") {
      const TexToken token = take();
      if (!passSeam(token) && !token.isSpace()) return {token};
    }
    throw lackOfArgument();
  }

  Tokens filled(std::string_view body, const std::vector<Tokens>& arguments, bool isFinal) {
    budget_->spend(body.size() + 1, call_.offset);
    // Beside commands `~` is LaTeX's space. Without any, it may have been meant as negation.
    const bool hasTies = hasControlWord(body);
    const auto depth = static_cast<std::uint8_t>(call_.depth + 1);
    Tokens tokens;
    while (!body.empty()) {
      const std::string_view text = takeTexToken(body);
      const bool isNumbered = text == "#" && !body.empty() && body[0] >= '1' &&
                              static_cast<std::size_t>(body[0] - '1') < arguments.size();
      if (!isNumbered) {
        tokens.push_back(
            {text == "~" && hasTies ? " " : text, call_.offset, Kind::text, depth, isFinal});
        continue;
      }
      const Tokens& argument = arguments[static_cast<std::size_t>(takeTexToken(body)[0] - '1')];
      for (const TexToken& token : argument) {
        budget_->spend(std::max<std::size_t>(token.text.size(), 1), call_.offset);
      }
      tokens.push_back(seam(Kind::opens));
      append(tokens, argument);
      tokens.push_back(seam(Kind::closes));
    }
    return tokens;
  }

  void replace(const Macro& macro) {
    if (call_.depth == kMostDepth) {
      throw InputError(message("macro.endless", printable(call_.text), int{kMostDepth}),
                       call_.offset);
    }
    opened_ = closed_ = 1;
    std::vector<Tokens> arguments;
    if (macro.usualFirst) {
      arguments.push_back(takeIf("[") ? takeUpTo("]") : filled(*macro.usualFirst, {}, false));
    }
    while (arguments.size() < macro.arity) arguments.push_back(takeArgument());
    const Tokens body = filled(macro.body, arguments, macro.isAlias);
    budget_->spend(opened_ + closed_, call_.offset);
    waiting_.insert(waiting_.end(), closed_, seam(Kind::closes));
    waiting_.insert(waiting_.end(), body.rbegin(), body.rend());
    waiting_.insert(waiting_.end(), opened_, seam(Kind::opens));
  }

  const Macros* macros_;
  const MacroNames* passedOver_;
  ExpansionBudget* budget_;
  Tokens waiting_;  ///< The next one is last.
  TexToken call_;   ///< The macro that is being replaced.
  std::size_t opened_ = 0;
  std::size_t closed_ = 0;
};

}  // namespace

void ExpansionBudget::spend(std::size_t steps, std::size_t offset) {
  if (steps > left_) throw InputError::tooLarge(message("macro.too-long"), offset);
  left_ -= steps;
  tick(steps);
}

std::vector<TexToken> substituted(std::string_view typed, const Macros& macros,
                                  const MacroNames& passedOver, ExpansionBudget& budget) {
  return Substitution(macros, passedOver, budget).run(typed);
}

}  // namespace paratab
