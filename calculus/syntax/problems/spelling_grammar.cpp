// A logic has one table of spellings, and the longest spelling at the start of a text wins.
//
// The signature's spellings are reserved: they are symbols wherever they stand. Those of
// `kUnreserved` count only in their place, which is before or after an operand. So an atom may be
// called `OR`, and `•` can be both a prefix and an infix. If a text is both reserved and
// unreserved, as a logic's own `⊕` is, the reserved meaning wins in its place.

#include <algorithm>
#include <array>
#include <list>
#include <utility>

#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/spellings.hpp"

namespace paratab {
namespace {

using Form = Connective::Form;

/// Spellings with one meaning, with spaces between them. The accented letters and the characters
/// from U+F000 on are what the fonts Symbol and Wingdings leave in text copied from Word or a PDF.
struct Synonyms {
  Op op;
  std::string_view spellings;
  const char* note = nullptr;
  bool isDenied = false;
};
constexpr auto kUnreserved = std::to_array<Synonyms>({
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
    {kNand, R"(nand NAND Nand ↑ ⊼ \uparrow \barwedge \lnand)"},
    {kNor, R"(nor NOR Nor ↓ ⊽ \downarrow \lnor)"},
    {Signature::kTurnstile,
     R"(├ ├─ ├- |─ ⊦ ╞ ⊩ :|-: /∴ \therefore /\therefore \Vdash \Entails \Proves \Sequent \fCenter)"},
    {Signature::kTurnstile, "therefore Therefore hence so portanto Portanto logo luego"},
    {Signature::kTurnstile, "/ // `", "note.turnstile"},
    {Signature::kTurnstile,
     R"(⊬ ⊭ ⊮ |/- |/= |-/- |=/= |≠ \nvdash \nvDash \nVdash \nmodels \Entails/ \Proves/ )"
     "⊢\u0338 ⊨\u0338",
     nullptr, true},
    {kNot, R"(NOT Not ⌐ ⇁ \rightharpoondown ˥ Ø \textasciitilde \textlnot \overline \bar )"
           "\uF0D8"},
    {kImp, R"(⊐ \sqsupset)"},
    {kCirc, "° ◯ ⚬"},
    {kStrongNot, R"(∽ \thicksim \backsim)"},
    {kBullet, R"(• ∙ ● \bullet)"},
    {kTop,
     R"($true ⊤ ⟙ \top \ltrue \true \verum \mathbf{T} \mathbf{t} \mathsf{T} \textbf{T} \textbf{t})"},
    {kBot,
     R"($false ⊥ ⟂ ⟘ \bot \lfalse \false \falsum \perp _|_ \mathbf{F} \mathbf{f} \mathsf{F} \textbf{F} \textbf{f})"},
    {kTop, "1", "note.guess"},
    {kBot, "0", "note.guess"},
    // These infixes have other uses in a tableau or a logic file, and several meanings in books.
    {kIff, R"(= ∼ ≈ ≅ ≃ \sim \approx \cong \simeq)", "note.guess"},
    {kOr, R"(+ ∪ \cup)", "note.guess"},
    {kAnd, R"(* ∗ × . ∩ \times \cap)", "note.guess"},
});

/// The spellings of one logic, in alphabetical order.
class SpellingTable {
 public:
  struct Entry {
    std::string_view text;
    Spelling meaning;
    bool isReserved;
    const Entry* shorter = nullptr;  ///< The nearest earlier entry whose text starts this one's.
  };

  explicit SpellingTable(const Signature& signature) : reserved_(signature.spellings()) {
    for (const auto& [text, op] : *reserved_) entries_.push_back({text, {op, text.size()}, true});
    for (const Synonyms& row : kUnreserved) {
      for (std::string_view rest = row.spellings; !rest.empty();) {
        const std::string_view text = takeWord(rest);
        entries_.push_back({text, {row.op, text.size(), row.note, row.isDenied}, false});
      }
    }
    // A search goes backwards, and so meets equal texts in the order in which they were listed.
    std::reverse(entries_.begin(), entries_.end());
    std::stable_sort(entries_.begin(), entries_.end(),
                     [](const Entry& a, const Entry& b) { return a.text < b.text; });
    const Entry* previous = nullptr;
    for (Entry& entry : entries_) {
      while (previous != nullptr && !entry.text.starts_with(previous->text)) {
        previous = previous->shorter;
      }
      entry.shorter = std::exchange(previous, &entry);
      std::span<const Entry>& alike = byFirstByte_[static_cast<unsigned char>(entry.text[0])];
      alike = {alike.empty() ? &entry : alike.data(), alike.size() + 1};
    }
  }

  [[nodiscard]] bool isFor(const Signature& signature) const {
    return signature.isSpelledBy(reserved_.get());
  }

  /// The longest entry that starts the text, does not stop within a word, and passes the test.
  template <typename Test>
  [[nodiscard]] const Entry* longest(std::string_view text, const Test& passes) const {
    if (text.empty()) return nullptr;
    const std::span<const Entry> alike = byFirstByte_[static_cast<unsigned char>(text[0])];
    const auto after = std::partition_point(alike.begin(), alike.end(),
                                            [&](const Entry& entry) { return entry.text <= text; });
    // Each entry that starts the text also starts the last entry that is not after the text.
    const Entry* entry = after == alike.begin() ? nullptr : &after[-1];
    while (entry != nullptr && !(startsWithWord(text, entry->text) && passes(*entry))) {
      entry = entry->shorter;
    }
    return entry;
  }

 private:
  std::shared_ptr<const Signature::Spellings> reserved_;  ///< Owns the reserved entries' texts.
  std::vector<Entry> entries_;
  /// Most questions are about a name or a bracket, and its first byte answers them.
  std::array<std::span<const Entry>, UINT8_MAX + 1> byFirstByte_;
};
using Entry = SpellingTable::Entry;

/// Each thread keeps the tables of its latest logics.
const SpellingTable& tableOf(const Signature& signature) {
  // Logics without connectives of their own share a table, so a comparison seldom needs more.
  constexpr std::size_t kMostKept = 16;
  thread_local std::list<SpellingTable> kept;
  for (const SpellingTable& table : kept) {
    if (table.isFor(signature)) return table;
  }
  if (kept.size() == kMostKept) kept.pop_back();
  return kept.emplace_front(signature);
}

bool followsOperand(const Signature& signature, Op op) {
  return op == Signature::kTurnstile || signature[op].form == Form::infix;
}

/// Whether this is an infix such as `+`, which only a problem may have.
bool isGuessedInfix(const Signature& signature, const Spelling& spelling) {
  return spelling.note != nullptr && spelling.op != Signature::kTurnstile &&
         followsOperand(signature, spelling.op);
}

/// The longest spelling that can stand in this place. Nothing if a reserved one that cannot is
/// longer still: before an operand, `->` is an arrow out of its place, and starts no negation.
std::optional<Spelling> bareSpelling(const Signature& signature, std::string_view text,
                                     bool isAfterOperand, bool mayGuess = false) {
  std::size_t misplaced = 0;
  const Entry* const found = tableOf(signature).longest(text, [&](const Entry& entry) {
    const bool fits = followsOperand(signature, entry.meaning.op) == isAfterOperand;
    if (!fits && entry.isReserved) misplaced = std::max(misplaced, entry.text.size());
    return fits && (mayGuess || !isGuessedInfix(signature, entry.meaning));
  });
  if (found == nullptr || found->text.size() < misplaced) return std::nullopt;
  return found->meaning;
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

}  // namespace

std::optional<Spelling> spellingAt(const Signature& signature, std::string_view text) {
  const Entry* const found = tableOf(signature).longest(text, std::mem_fn(&Entry::isReserved));
  return found == nullptr ? std::nullopt : std::optional(found->meaning);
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

std::optional<Spelling> spellingAfterOperand(const Signature& signature, std::string_view text,
                                             bool mayGuess) {
  if (std::optional<Spelling> found = bareSpelling(signature, text, true, mayGuess)) {
    // Unless a formula follows, a dot is a full stop, and a word for the turnstile is an atom.
    const bool needsOperand = isGuessedInfix(signature, *found) ||
                              (found->op == Signature::kTurnstile && isAsciiLetter(text[0]));
    const std::string_view after = text.substr(found->length);
    if (needsOperand && !startsOperand(signature, after.substr(fillerLength(after)))) found.reset();
    return found;
  }
  if (startsWithWord(text, "\\not")) {
    constexpr std::size_t kCommand = std::string_view("\\not").size();
    const std::size_t gap = kCommand + fillerLength(text.substr(kCommand));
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
  const Entry* const found = tableOf(signature).longest(
      text, [](const Entry& entry) { return entry.meaning.note == nullptr; });
  return found == nullptr ? std::nullopt : std::optional(found->meaning);
}

std::optional<Name> quotedName(std::string_view text) {
  std::optional<Name> name = text.starts_with('"') ? readName(text.substr(1)) : std::nullopt;
  if (!name || !text.substr(name->length + 1).starts_with('"')) return std::nullopt;
  name->length += 2;
  return name;
}

bool startsOperand(const Signature& signature, std::string_view text) {
  // After a word, `°` is that word's exponent, as in `p°`, and starts no operand.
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
  return isOneOf(spelling,
                 R"(⇒ ⟹ => ==> \Rightarrow \Longrightarrow \implies \rArr \Rarr Þ Û = == === ≡ )"
                 R"(∼ \sim ≈ \approx ≅ \cong ≃ \simeq ⇔ ⟺ <=> <==> \equiv \iff \Leftrightarrow )"
                 "\\Longleftrightarrow \\hArr \uF0DE \uF0DB \uF0BA");
}

}  // namespace paratab
