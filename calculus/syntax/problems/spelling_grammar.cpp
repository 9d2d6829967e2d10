#include <algorithm>
#include <boost/spirit/home/x3.hpp>
#include <list>

#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/spellings.hpp"

namespace paratab {
namespace {

using Form = Connective::Form;

/// An X3 symbol table for each first byte. Most questions are about a name or a bracket, and that
/// byte answers them.
class Lexicon {
 public:
  using Symbols = boost::spirit::x3::symbols<Spelling>;

  void add(const std::string& text, const Spelling& spelling) {
    std::unique_ptr<Symbols>& table = tables_[static_cast<unsigned char>(text[0])];
    if (!table) table = std::make_unique<Symbols>();
    table->add(text, spelling);
  }
  /// Null if nothing starts as the text does.
  [[nodiscard]] const Symbols* symbolsFor(std::string_view text) const {
    return text.empty() ? nullptr : tables_[static_cast<unsigned char>(text[0])].get();
  }

 private:
  std::array<std::unique_ptr<Symbols>, UINT8_MAX + 1> tables_;
};

/// Unreserved spellings, with spaces between them. The accented letters and the characters from
/// U+F000 on are what the fonts Symbol and Wingdings leave in text copied from Word or a PDF.
struct Row {
  Op op;
  std::string_view spellings;
  const char* note = nullptr;
  bool isDenied = false;
};
constexpr auto kBeforeOperand = std::to_array<Row>({
    {kNot, R"(NOT Not ⌐ ˥ Ø \textasciitilde \textlnot \overline \bar )"
           "\uF0D8"},
    {kCirc, "° ◯ ⚬"},
    {kStrongNot, R"(∽ \thicksim \backsim)"},
    {kBullet, R"(• ∙ ● \bullet)"},
    {kTop,
     R"($true ⊤ ⟙ \top \ltrue \true \verum \mathbf{T} \mathbf{t} \mathsf{T} \textbf{T} \textbf{t})"},
    {kBot,
     R"($false ⊥ ⟂ ⟘ \bot \lfalse \false \falsum \perp _|_ \mathbf{F} \mathbf{f} \mathsf{F} \textbf{F} \textbf{f})"},
    {kTop, "1", "note.guess"},
    {kBot, "0", "note.guess"},
});
constexpr auto kAfterOperand = std::to_array<Row>({
    {kAnd, R"(AND And · ⋅ ∙ • Λ ʌ ˄ Ù \cdot \bullet \And \and )"
           "\uF0D9"},
    {kOr, "OR Or \\or V ˅ Ú \uF0DA"},
    {kImp,
     R"(> IMPLIES Implies ---> ➔ ➝ ➞ ⭢ ⟾ ⇨ ⇾ ➙ ➛ ➜ ➟ ➠ ➡ ⮕ 🠖 🡒 🡪 ® É Þ à \Longrightarrow \imp \lif \limp \rarr \rArr \Rarr )"
     "\uF0AE \uF0DE \uF0C9 \uF0E0"},
    {kIff,
     R"(<> ⇿ ⬄ ⬌ ⭤ 🡘 == === « Û IFF Iff <==> <---> \liff \longleftrightarrow \Longleftrightarrow \harr \hArr \lrarr )"
     "\uF0AB \uF0DB \uF0BA"},
    {kXor, R"(xor XOR Xor ⊕ ⊻ △ ∆ Δ \oplus \veebar)"},
    {kNand, R"(nand NAND Nand ↑ ⊼ \uparrow \barwedge)"},
    {kNor, R"(nor NOR Nor ↓ ⊽ \downarrow)"},
    {Signature::kTurnstile,
     R"(├ ├─ ├- |─ ⊦ ╞ ⊩ :|-: /∴ \therefore /\therefore \Vdash \Entails \Proves \Sequent)"},
    {Signature::kTurnstile, "therefore Therefore hence so portanto Portanto logo luego"},
    {Signature::kTurnstile, "/ // `", "note.turnstile"},
    {Signature::kTurnstile,
     R"(⊬ ⊭ ⊮ |/- |/= |-/- |=/= |≠ \nvdash \nvDash \nVdash \nmodels \Entails/ \Proves/ )"
     "⊢\u0338 ⊨\u0338",
     nullptr, true},
});
/// These have other uses in a tableau or a logic file, and several meanings in books.
constexpr auto kInProblems = std::to_array<Row>({
    {kIff, R"(= ∼ ≈ ≅ ≃ \sim \approx \cong \simeq)", "note.guess"},
    {kOr, R"(+ ∪ \cup)", "note.guess"},
    {kAnd, R"(* ∗ × . ∩ \times \cap)", "note.guess"},
});

Lexicon lexiconOf(std::span<const Row> rows) {
  Lexicon lexicon;
  for (const Row& row : rows) {
    for (std::string_view rest = row.spellings; !rest.empty();) {
      lexicon.add(std::string(takeWord(rest)), Spelling{row.op, 0, row.note, row.isDenied});
    }
  }
  return lexicon;
}

/// A logic's spellings as an X3 symbol table. Each thread keeps those of its latest logics.
const Lexicon& lexiconOf(const Signature& signature) {
  constexpr std::size_t kMostKept = 16;
  thread_local std::list<std::pair<std::shared_ptr<const Signature::Spellings>, Lexicon>> kept;
  for (const auto& [spellings, lexicon] : kept) {
    if (signature.isSpelledBy(spellings.get())) return lexicon;
  }
  if (kept.size() == kMostKept) kept.pop_back();
  auto& [spellings, lexicon] = kept.emplace_front(signature.spellings(), Lexicon());
  for (const auto& [text, op] : *spellings) lexicon.add(text, Spelling{op});
  return lexicon;
}

std::optional<Spelling> longestIn(const Lexicon& lexicon, std::string_view text) {
  // The table gives the longest match. If that only starts a longer word, a shorter one may do.
  const Lexicon::Symbols* symbols = lexicon.symbolsFor(text);
  for (std::string_view within = text; symbols != nullptr && !within.empty();) {
    const char* end = within.data();
    const Spelling* found = symbols->prefix_find(end, within.data() + within.size());
    if (found == nullptr) break;
    const auto length = static_cast<std::size_t>(end - text.data());
    if (!continuesWord(text.substr(0, length), text.substr(length))) {
      return Spelling{found->op, length, found->note, found->isDenied};
    }
    within = text.substr(0, length - 1);
  }
  return std::nullopt;
}

bool followsOperand(const Signature& signature, Op op) {
  return op == Signature::kTurnstile || signature[op].form == Form::infix;
}

std::optional<Spelling> bareSpelling(const Signature& signature, std::string_view text,
                                     bool isAfterOperand) {
  static const Lexicon before = lexiconOf(kBeforeOperand);
  static const Lexicon after = lexiconOf(kAfterOperand);
  std::optional<Spelling> reserved = spellingAt(signature, text);
  if (reserved && followsOperand(signature, reserved->op) != isAfterOperand) reserved.reset();
  if (!reserved) return longestIn(isAfterOperand ? after : before, text);
  // Some turnstiles start as a reserved spelling does, such as `/\therefore` and `|/-`.
  const bool goesOn =
      isAfterOperand && text.size() > reserved->length && text[reserved->length] != ' ';
  const std::optional<Spelling> longer = goesOn ? longestIn(after, text) : std::nullopt;
  return longer && longer->op == Signature::kTurnstile && longer->length > reserved->length
             ? longer
             : reserved;
}

/// A symbol in LaTeX's braces, such as `{\to}`, `\mathbin{\&}` or `\text{ and }`.
std::optional<Spelling> wrappedSpelling(const Signature& signature, std::string_view text,
                                        bool isAfterOperand) {
  if (!text.starts_with('\\') && !text.starts_with('{')) return std::nullopt;
  for (const std::string_view opening :
       {"{", "\\mathbin{", "\\mathrel{", "\\mathord{", "\\mathop{", "\\operatorname{", "\\text{",
        "\\textrm{", "\\textbf{", "\\mbox{", "\\mathrm{", "\\mathsf{", "\\mathbf{"}) {
    if (!text.starts_with(opening)) continue;
    std::size_t end = opening.size() + fillerLength(text.substr(opening.size()));
    std::optional<Spelling> inner = bareSpelling(signature, text.substr(end), isAfterOperand);
    if (!inner) break;
    end += inner->length;
    end += fillerLength(text.substr(end));
    if (!text.substr(end).starts_with('}')) break;
    inner->length = end + 1;
    return inner;
  }
  return std::nullopt;
}

/// The `L` of `Lp` or `LMp`, in a logic that has prefixes of one letter.
std::optional<Spelling> gluedPrefix(const Signature& signature, std::string_view text) {
  const auto letterAt = [&](std::string_view word) {
    const std::optional<Spelling> found = spellingAt(signature, word.substr(0, 1));
    return found && isAsciiLetter(word[0]) && signature[found->op].form == Form::prefix
               ? found
               : std::nullopt;
  };
  if (signature.size() == kFirstOwn || !letterAt(text)) return std::nullopt;
  const std::string name = readName(text).value_or(Name{"", 0}).text;
  std::string_view rest = name;
  while (letterAt(rest)) rest.remove_prefix(1);
  return rest.empty() || isLetter(rest) ? letterAt(text) : std::nullopt;
}

/// A word such as `box`, in a logic that has that connective.
std::optional<Spelling> modalWord(const Signature& signature, std::string_view text) {
  if (signature.size() == kFirstOwn) return std::nullopt;
  const std::optional<Name> word = readName(text);
  if (!word) return std::nullopt;
  const std::string lower = lowerCase(word->text);
  const bool isBox = isOneOf(lower, "box nec necessarily");
  if (!isBox && !isOneOf(lower, "dia diamond poss possibly")) return std::nullopt;
  const std::optional<Op> op = signature.named(isBox ? "box" : "diamond");
  const std::string_view after = text.substr(word->length);
  const std::string_view next = after.substr(fillerLength(after));
  // In `box OR p`, the word is an atom.
  const bool isApplied =
      startsOperand(signature, next) && !(readName(next) && bareSpelling(signature, next, true));
  if (!op || signature[*op].form != Form::prefix || !isApplied) return std::nullopt;
  return Spelling{*op, word->length};
}

std::optional<Spelling> strictImplication(const Signature& signature, std::string_view text) {
  for (const std::string_view symbol : {"\\strictif", "\\fishhookright", "⥽"}) {
    if (!startsWithWord(text, symbol)) continue;
    const std::optional<Op> box = signature.named("box");
    if (box && signature[*box].arity == 1) {
      return Spelling{kImp, symbol.size(), nullptr, false, box};
    }
  }
  return std::nullopt;
}

/// What turns a negation into da Costa's strong one, as in `¬*` and `\neg^{(n)}`.
std::size_t starLength(const Signature& signature, std::string_view text) {
  const std::size_t gap = fillerLength(text);
  text.remove_prefix(gap);
  if (text.empty() || isAlphanumeric(text[0]) || text[0] == '(') return 0;
  for (const std::string_view star : {"*", "∗", "^*", "^{*}", "^\\ast", "^{\\ast}", "^\\star",
                                      "^{\\star}", "^(n)", "^{(n)}", "⁽ⁿ⁾"}) {
    if (startsWithWord(text, star)) {
      return spellingAt(signature, star) && star[0] != '^' ? 0 : gap + star.size();
    }
  }
  return 0;
}

/// A command such as `\tag{Ax1}`, which prints nothing of the formula.
std::size_t asideLength(std::string_view text) {
  for (const std::string_view command :
       {"\\tag", "\\tag*", "\\label", "\\hspace", "\\hspace*", "\\phantom"}) {
    if (!text.starts_with(command) || !text.substr(command.size()).starts_with('{')) continue;
    constexpr std::size_t kLongest = 200;
    const std::size_t end = closingBracket(text.substr(command.size(), kLongest));
    return end == std::string_view::npos ? 0 : command.size() + end + 1;
  }
  return 0;
}

/// Whether `$true` or `$false` starts here. In `$true \to p$`, the dollar belongs to LaTeX.
bool startsDollarConstant(std::string_view text) {
  const auto isConstant = [](std::string_view rest) {
    return startsWithWord(rest.substr(1), "true") || startsWithWord(rest.substr(1), "false");
  };
  if (!isConstant(text)) return false;
  const std::size_t next = text.find('$', 1);
  return next == std::string_view::npos || isConstant(text.substr(next));
}

}  // namespace

std::optional<Spelling> spellingAt(const Signature& signature, std::string_view text) {
  return longestIn(lexiconOf(signature), text);
}

std::optional<Spelling> spellingBeforeOperand(const Signature& signature, std::string_view text) {
  std::optional<Spelling> found = bareSpelling(signature, text, false);
  if (found && found->op == kNot && (signature.has(kStrongNot) || signature.has(kCirc))) {
    const std::size_t star = starLength(signature, text.substr(found->length));
    if (star > 0) return Spelling{kStrongNot, found->length + star};
  }
  if (!found) found = wrappedSpelling(signature, text, false);
  if (!found) {
    found = modalWord(signature, text);
    return found ? found : gluedPrefix(signature, text);
  }
  const bool isReservedWord = spellingAt(signature, text).has_value();
  if (isReservedWord || signature[found->op].form != Form::prefix || !readName(text)) return found;
  // `NOT` is an atom, unless an operand follows.
  const std::string_view after = text.substr(found->length);
  const std::string_view next = after.substr(fillerLength(after));
  return startsOperand(signature, next) ? found : std::nullopt;
}

std::optional<Spelling> spellingAfterOperand(const Signature& signature, std::string_view text) {
  if (std::optional<Spelling> found = bareSpelling(signature, text, true)) {
    // A word for the turnstile may also follow a comma, where it is an atom unless a formula
    // follows.
    const std::string_view after = text.substr(found->length);
    const bool isAtom = found->op == Signature::kTurnstile && isAsciiLetter(text[0]) &&
                        !startsOperand(signature, after.substr(fillerLength(after)));
    return isAtom ? std::nullopt : found;
  }
  if (startsWithWord(text, "\\not")) {
    const std::size_t gap = 4 + fillerLength(text.substr(4));
    const std::optional<Spelling> denied = bareSpelling(signature, text.substr(gap), true);
    if (denied && denied->op == Signature::kTurnstile) {
      return Spelling{denied->op, gap + denied->length, nullptr, !denied->isDenied};
    }
  }
  if (text.starts_with('v') && isLetter(readName(text.substr(1)).value_or(Name{"", 0}).text)) {
    return bareSpelling(signature, "v", true);
  }
  const std::optional<Spelling> strict = strictImplication(signature, text);
  return strict ? strict : wrappedSpelling(signature, text, true);
}

std::optional<Spelling> guessedInfix(const Signature& signature, std::string_view text) {
  static const Lexicon guesses = lexiconOf(kInProblems);
  const std::optional<Spelling> found = longestIn(guesses, text);
  if (!found) return std::nullopt;
  const std::string_view after = text.substr(found->length);
  return startsOperand(signature, after.substr(fillerLength(after))) ? found : std::nullopt;
}

std::size_t scriptLength(std::string_view text) {
  if (text.size() < 2 || (text[0] != '_' && text[0] != '^')) return 0;
  if (text[1] == '{') {
    const std::size_t end = closingBracket(text.substr(1));
    return end == std::string_view::npos ? 0 : end + 2;
  }
  std::size_t length = 1;
  while (length < text.size() && isAlphanumeric(text[length])) ++length;
  // A word with nothing after it may be the operand, run on to the script.
  return length == 1 || fillerLength(text.substr(length)) == text.size() - length ? 0 : length;
}

std::optional<Spelling> anySpellingAt(const Signature& signature, std::string_view text) {
  std::optional<Spelling> found = spellingAt(signature, text);
  if (!found) found = bareSpelling(signature, text, true);
  if (!found) found = bareSpelling(signature, text, false);
  return found && found->note == nullptr ? found : std::nullopt;
}

std::optional<Name> quotedName(std::string_view text) {
  std::optional<Name> name = text.starts_with('"') ? readName(text.substr(1)) : std::nullopt;
  if (!name || !text.substr(name->length + 1).starts_with('"')) return std::nullopt;
  name->length += 2;
  return name;
}

bool startsOperand(const Signature& signature, std::string_view text) {
  // After a word, the ball is that word's exponent.
  if (text.starts_with("°")) return false;
  if (const std::optional<Spelling> reserved = spellingAt(signature, text)) {
    return !followsOperand(signature, reserved->op) && bothWaysLength(text) == 0;
  }
  return text.starts_with('(') || text.starts_with('[') || text.starts_with('{') ||
         text.starts_with("\\{") || readName(text) || quotedName(text) ||
         bareSpelling(signature, text, false);
}

std::size_t bothWaysLength(std::string_view text) {
  for (const std::string_view left : {"-|", "=|", "⊣", "⫤", "┤", "\\dashv", "\\Dashv"}) {
    if (!startsWithWord(text, left)) continue;
    const std::size_t gap = left.size() + fillerLength(text.substr(left.size()));
    for (const std::string_view right :
         {"|-", "|=", "⊢", "⊨", "⊧", "├", "\\vdash", "\\vDash", "\\models"}) {
      if (startsWithWord(text.substr(gap), right)) return gap + right.size();
    }
  }
  for (const std::string_view whole : {"⟛", "⟚", "-|-"}) {
    if (text.starts_with(whole)) return whole.size();
  }
  return 0;
}

std::size_t alignmentLength(const Signature& signature, std::string_view text) {
  if (!text.starts_with('&')) return 0;
  const std::size_t length = 1 + fillerLength(text.substr(1));
  text.remove_prefix(length);
  const bool isAligned = text.starts_with('\\') && !startsOperand(signature, text) &&
                         (spellingAfterOperand(signature, text) || bothWaysLength(text) > 0);
  return isAligned ? length : 0;
}

bool isStatementArrow(std::string_view spelling) {
  constexpr auto kArrows = std::to_array<std::string_view>({"⇒",
                                                            "⟹",
                                                            "=>",
                                                            "==>",
                                                            "\\Rightarrow",
                                                            "\\Longrightarrow",
                                                            "\\implies",
                                                            "\\rArr",
                                                            "\\Rarr",
                                                            "\uF0DE",
                                                            "Þ",
                                                            "Û",
                                                            "=",
                                                            "∼",
                                                            "\\sim",
                                                            "≈",
                                                            "\\approx",
                                                            "≅",
                                                            "\\cong",
                                                            "≃",
                                                            "\\simeq",
                                                            "==",
                                                            "===",
                                                            "≡",
                                                            "⇔",
                                                            "⟺",
                                                            "<=>",
                                                            "<==>",
                                                            "\\equiv",
                                                            "\\iff",
                                                            "\\Leftrightarrow",
                                                            "\\Longleftrightarrow",
                                                            "\\hArr",
                                                            "\uF0DB",
                                                            "\uF0BA"});
  return std::find(kArrows.begin(), kArrows.end(), spelling) != kArrows.end();
}

std::size_t anyFillerLength(std::string_view text) {
  // Static, since this runs before every token and would otherwise copy the list each time.
  static constexpr auto kCommands = std::to_array<std::string_view>({"\\,",
                                                                     "\\;",
                                                                     "\\:",
                                                                     "\\!",
                                                                     "\\ ",
                                                                     "\\(",
                                                                     "\\)",
                                                                     "\\[",
                                                                     "\\]",
                                                                     "\\quad",
                                                                     "\\qquad",
                                                                     "\\left",
                                                                     "\\right",
                                                                     "\\big",
                                                                     "\\bigl",
                                                                     "\\bigr",
                                                                     "\\Big",
                                                                     "\\Bigl",
                                                                     "\\Bigr",
                                                                     "\\bigg",
                                                                     "\\biggl",
                                                                     "\\biggr",
                                                                     "\\Bigg",
                                                                     "\\Biggl",
                                                                     "\\Biggr",
                                                                     "\\enspace",
                                                                     "\\thinspace",
                                                                     "\\space",
                                                                     "\\displaystyle",
                                                                     "\\textstyle",
                                                                     "\\ensuremath",
                                                                     "\\item",
                                                                     "\\nonumber",
                                                                     "\\notag",
                                                                     "\\hfill"});
  std::size_t length = 0;
  while (length < text.size()) {
    const char c = text[length];
    if (c == ' ' || c == '\t' || c == '\n' || c == '\r' ||
        (c == '$' && !startsDollarConstant(text.substr(length)))) {
      ++length;
      continue;
    }
    if (c != '\\') break;
    const auto* const command = std::find_if(kCommands.begin(), kCommands.end(), [&](auto word) {
      return startsWithWord(text.substr(length), word);
    });
    const std::size_t more =
        command == kCommands.end() ? asideLength(text.substr(length)) : command->size();
    if (more == 0) break;
    length += more;
  }
  return length;
}

}  // namespace paratab
