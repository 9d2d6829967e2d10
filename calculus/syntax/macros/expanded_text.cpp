#include "calculus/syntax/macros/expanded_text.hpp"

#include <utility>

#include "calculus/support/words.hpp"
#include "calculus/syntax/macros/fragments.hpp"
#include "calculus/syntax/problems/spellings.hpp"

namespace paratab {
namespace {

using Kind = TexToken::Kind;

/// These make one symbol of their argument, whatever it is built from.
constexpr std::string_view kSymbolMakers = R"(\mathbin \mathrel)";
/// These change only the font, the size or the spacing of what follows.
constexpr std::string_view kOfLooks =
    R"(\ensuremath \mathord \mathop \mathopen \mathclose \operatorname \boldsymbol \bm \pmb \mbox )"
    R"(\hbox \text \textnormal \textup \mathnormal \xspace \relax \protect \limits \nolimits )"
    R"(\allowbreak \nobreak \mathstrut \boldmath \bf \rm \it \sf \tt \cal \scriptstyle)";

/// Whether the grammar could take the two characters for one word, or for a symbol such as `|-`.
bool wouldMerge(char left, char right) {
  constexpr std::string_view kOfSymbols = "|-<>=&/";
  return (isAlphanumeric(left) && isAsciiLetter(right)) ||
         (kOfSymbols.find(left) != std::string_view::npos &&
          kOfSymbols.find(right) != std::string_view::npos);
}

class Joiner {
 public:
  Joiner(const Signature& signature, ExpansionBudget& budget)
      : signature_(&signature), budget_(&budget) {}

  ExpandedText run(std::span<const TexToken> tokens) {
    std::size_t end = tokens.size();
    while (end > 0 && (tokens[end - 1].kind != Kind::text || tokens[end - 1].isSpace())) --end;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      const TexToken& token = tokens[i];
      place_ = {token.offset, token.depth > 0 || token.kind != Kind::text};
      if (token.kind == Kind::opens) {
        open({});
      } else if (token.kind == Kind::closes) {
        close(i + 1 >= end);
      } else if (token.depth > 0) {
        takeFromBody(token);
      } else if (token.text == "{" && isAtSeam_ && i + 1 < end && tokens[i + 1].text == "}") {
        ++i;  // Empty braces only end the name of a macro.
      } else {
        write(token.text);
      }
    }
    return std::move(out_);
  }

 private:
  struct Group {
    std::size_t start;
    std::string_view symbolMaker{};
    bool keepsBraces = false;
  };

  void takeFromBody(const TexToken& token) {
    const std::string_view maker = std::exchange(symbolMaker_, {});
    if (token.text == "\\!") {
      isGlued_ = true;
    } else if (isOneOf(token.text, kSymbolMakers)) {
      symbolMaker_ = token.text;
    } else if (isOneOf(token.text, kOfLooks)) {
      isAtSeam_ = true;
    } else if (token.text == "{" && needsBraces()) {
      write(token.text);
      groups_.push_back({out_.text.size(), {}, true});
    } else if (token.text == "{") {
      open(maker);
    } else if (token.text == "}") {
      close(false);
    } else {
      write(token.text);
    }
  }

  /// Whether the last token is a script's sign, or a command such as a font that is no symbol.
  [[nodiscard]] bool needsBraces() const {
    return last_ == "_" || last_ == "^" ||
           (isControlWord(last_) && !readName(last_) && !isOneSymbol(*signature_, last_) &&
            fillerLength(last_) == 0);
  }

  void open(std::string_view symbolMaker) {
    groups_.push_back({out_.text.size(), symbolMaker});
    isAtSeam_ = true;
  }

  void close(bool endsText) {
    if (groups_.empty()) return;
    const Group group = groups_.back();
    groups_.pop_back();
    if (group.keepsBraces) return write("}");
    const std::string_view inside = std::string_view(out_.text).substr(group.start);
    budget_->spend(inside.size(), place_.offset);
    if (!group.symbolMaker.empty()) {
      // The parts of a symbol that is not known must not be read as several symbols.
      if (!isOneSymbol(*signature_, inside)) enclose(group);
    } else if (!(endsText && out_.text.find_first_not_of(' ') >= group.start) &&
               isOpenFormula(*signature_, inside)) {
      enclose(group);
    }
    isAtSeam_ = true;
  }

  void enclose(const Group& group) {
    const std::string opening = std::string(group.symbolMaker) + "{";
    out_.text.insert(group.start, opening);
    out_.places.insert(out_.places.begin() + static_cast<std::ptrdiff_t>(group.start),
                       opening.size(), place_);
    write("}");
  }

  void write(std::string_view token) {
    std::string& text = out_.text;
    const bool mustPart =
        !text.empty() && ((isControlWord(last_) && text.back() != ' ' && isAsciiLetter(token[0])) ||
                          (isAtSeam_ && (!isGlued_ || isAsciiLetter(token[0])) &&
                           wouldMerge(text.back(), token[0])));
    if (mustPart) text += ' ';
    text += token;
    out_.places.resize(text.size(), place_);
    if (token != " ") last_ = token;
    isAtSeam_ = isGlued_ = false;
  }

  const Signature* signature_;
  ExpansionBudget* budget_;
  ExpandedText out_;
  ExpandedText::TypedPlace place_{};
  std::vector<Group> groups_;
  std::string_view last_;  ///< The last token that was written and is no space.
  std::string_view symbolMaker_;
  bool isAtSeam_ = false;
  bool isGlued_ = false;  ///< A negative space joins the next token to the last, as in `|\!-`.
};

}  // namespace

ExpandedText joinedTokens(const Signature& signature, std::span<const TexToken> tokens,
                          ExpansionBudget& budget) {
  return Joiner(signature, budget).run(tokens);
}

}  // namespace paratab
