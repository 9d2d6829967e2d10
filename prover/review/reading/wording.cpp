#include "prover/review/reading/wording.hpp"

#include <algorithm>
#include <set>

#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "prover/review/reading/vocabulary.hpp"

namespace paratab {
namespace {

using Words = std::vector<std::string>;

struct Clause {
  Words words;
  bool isReason = false;  ///< It follows a word such as "because", in the same row.
};

std::vector<Clause> clausesOf(std::string_view row) {
  std::vector<Clause> clauses;
  bool isReason = false;
  while (!row.empty()) {
    const std::size_t end = std::min({row.find_first_of(",.;:()!?"), row.find(" - "), row.size()});
    clauses.push_back({{}, isReason});
    for (std::string& word : wordsIn(row.substr(0, end))) {
      isReason = isReason || means(word, Sense::reason);
      if (means(word, Sense::reason) || means(word, Sense::therefore)) {
        clauses.push_back({{}, isReason});
      } else {
        clauses.back().words.push_back(std::move(word));
      }
    }
    tick(row.size());
    row.remove_prefix(std::min(end + 1, row.size()));
  }
  return clauses;
}

class WordingReader {
 public:
  WordingReader(const Logic& logic, const Problem& problem, bool isAllThatIsAsked)
      : logic_(&logic), problem_(&problem), isAllThatIsAsked_(isAllThatIsAsked) {
    for (FormulaId id = 0; id < problem.formulas.size(); ++id) {
      if (problem.formulas.op(id) == kAtom) names_.insert(plainWord(problem.formulas.name(id)));
    }
  }

  Wording read(const std::vector<TextRow>& rows) {
    // "It does not follow" is a verdict, but "the tableau follows" is none.
    for (const bool takesFollows : {false, true}) {
      takesFollows_ = takesFollows;
      for (const TextRow& row : rows) readRow(row);
      if (stated() || wording_.isUnclear) break;
    }
    const bool isValid = stated() == Verdict::valid;
    const bool isTakenBack =
        hasHedge_ || (isValid == problem_->asksValidity() ? saysNo_ : saysYes_);
    if (stated() && isTakenBack && !isRemark()) wording_.isUnclear = true;
    return wording_;
  }

 private:
  [[nodiscard]] std::optional<Verdict> stated() const {
    return wording_.verdict ? wording_.verdict : wording_.likely;
  }
  /// Beside other work, "holds" and "follows" only hint at a verdict.
  [[nodiscard]] bool isRemark() const { return takesFollows_ && !isAllThatIsAsked_; }

  /// Whether all but the word at that position are known to leave it as it is.
  [[nodiscard]] bool isPlain(const Words& words, std::size_t position) const {
    if (words[0] == "is" && words.size() > 2) return false;
    const Words own = wordsIn(logic_->name);
    for (std::size_t i = 0; i < words.size(); ++i) {
      const std::string& word = words[i];
      const bool isKnown = (i == 0 && means(word, Sense::yes)) || means(word, Sense::filler) ||
                           means(word, Sense::subject) || means(word, Sense::classical) ||
                           names_.contains(word) || isDigit(word[0]) ||
                           std::find(own.begin(), own.end(), word) != own.end();
      if (i != position && !isKnown && !(i < position && denies(words, i))) return false;
    }
    return true;
  }

  /// Whether a sign of negation stands before a verdict, as in `¬valid`, or it is crossed.
  [[nodiscard]] bool hasNegatedVerdict(std::string_view row) const {
    constexpr std::size_t kLongestWord = 20;
    for (const std::string_view mark : {"✗", "✘", "❌", "☐", "[ ]", "( )"}) {
      if (isAllThatIsAsked_ && row.find(mark) != std::string_view::npos) return true;
    }
    for (const std::string_view sign : {"¬", "~", "!", "≠"}) {
      for (auto at = row.find(sign); at != std::string_view::npos; at = row.find(sign, at + 1)) {
        const Words next = wordsIn(row.substr(at, kLongestWord));
        if (!next.empty() && verdictOf(next[0])) return true;
      }
    }
    return false;
  }

  /// What the word says by itself. One for the other kind of problem says `unknown`.
  [[nodiscard]] std::optional<Verdict> verdictOf(const std::string& word) const {
    const bool isValid =
        means(word, Sense::valid) || (takesFollows_ && means(word, Sense::follows));
    const bool isAboutValidity = isValid || means(word, Sense::invalid);
    const bool isUnsatisfiable = means(word, Sense::unsatisfiable);
    if ((!isAboutValidity && !isUnsatisfiable && !means(word, Sense::satisfiable)) ||
        (!isAllThatIsAsked_ && names_.contains(word))) {
      return std::nullopt;
    }
    if (isAboutValidity == problem_->asksValidity()) {
      return isValid || isUnsatisfiable ? Verdict::valid : Verdict::invalid;
    }
    // A refutation speaks of whether its starting lines can be satisfied.
    return isAllThatIsAsked_ ? std::optional(Verdict::unknown) : std::nullopt;
  }

  /// Whether the clause speaks of another logic, or has a broken word such as `in valid`.
  [[nodiscard]] bool isAboutAnother(const Words& words) const {
    if (mentions(words, Sense::classical) && logic_->matrix.all.size() > 2) return true;
    const Words own = wordsIn(logic_->name);
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
      const std::string& next = words[i + 1];
      const bool isName = verdictOf(next) || isDigit(next.back()) ||
                          isOneOf(next, "cpl lp fde mbc cila mbcci mbccl");
      if (isOneOf(words[i], "in em en") && isName && (own.empty() || next != own[0])) return true;
    }
    return false;
  }

  void readStatement(const Words& words, std::size_t position, Verdict verdict, std::size_t row) {
    if (mentions(words, Sense::supposing) && !isAllThatIsAsked_) return;
    if (isRemark() && !(mentions(words, Sense::subject) && isPlain(words, position))) return;
    std::size_t denials = 0;
    for (std::size_t i = 0; i < position; ++i) denials += denies(words, i) ? 1U : 0U;
    const bool isNegative =
        means(words[position], Sense::invalid) || means(words[position], Sense::unsatisfiable);
    if (denials == 1 && verdict != Verdict::unknown) {
      verdict = verdict == Verdict::valid ? Verdict::invalid : Verdict::valid;
    }
    const bool endsInDenial = denies(words, words.size() - 1);
    if (verdict == Verdict::unknown || denials > (isNegative ? 0U : 1U) || endsInDenial ||
        mentions(words, Sense::supposing) || mentions(words, Sense::hedge) ||
        isAboutAnother(words) || stated().value_or(verdict) != verdict) {
      wording_.isUnclear = wording_.isUnclear || !isRemark();
      return;
    }
    (isPlain(words, position) && !isRemark() ? wording_.verdict : wording_.likely) = verdict;
    wording_.row = row;
  }

  void readAside(const Clause& clause) {
    const Words& words = clause.words;
    if (clause.isReason || words.empty()) return;
    const bool isLone = words.size() == 1;
    saysNo_ = saysNo_ || (isLone && words[0] == "no") || denies(words, words.size() - 1);
    saysYes_ = saysYes_ || (isLone && means(words[0], Sense::yes));
    hasHedge_ =
        hasHedge_ ||
        (isLone && (isAllThatIsAsked_ || words[0].size() > 1) && means(words[0], Sense::falsity)) ||
        (isAllThatIsAsked_ && (mentions(words, Sense::hedge) || isAboutAnother(words))) ||
        (isLone && isAboutAnother(words));
  }

  void readRow(const TextRow& row) {
    const auto isVerdict = [&](const std::string& word) { return verdictOf(word).has_value(); };
    if (const Words all = wordsIn(row.text);
        !isAllThatIsAsked_ && std::none_of(all.begin(), all.end(), isVerdict)) {
      return;
    }
    hasHedge_ =
        hasHedge_ || row.text.find('?') != std::string_view::npos || hasNegatedVerdict(row.text);
    tick(row.text.size());
    for (const Clause& clause : clausesOf(row.text)) {
      bool isStatement = false;
      for (std::size_t i = 0; i < clause.words.size(); ++i) {
        const std::optional<Verdict> verdict = verdictOf(clause.words[i]);
        if (verdict) readStatement(clause.words, i, *verdict, row.number);
        isStatement = isStatement || verdict;
      }
      if (!isStatement) readAside(clause);
    }
  }

  const Logic* logic_;
  const Problem* problem_;
  bool isAllThatIsAsked_;
  std::set<std::string> names_;  ///< An atom may be called `valid`.
  Wording wording_;
  bool takesFollows_ = false;
  bool saysNo_ = false;
  bool saysYes_ = false;
  bool hasHedge_ = false;
};

}  // namespace

Wording readWording(const Logic& logic, const Problem& problem, const std::vector<TextRow>& rows,
                    bool isAllThatIsAsked) {
  return WordingReader(logic, problem, isAllThatIsAsked).read(rows);
}

bool restates(const Logic& logic, const Problem& problem, std::string_view row) {
  // A list of signed formulas is also its tableau's start.
  const std::string_view start = trimmed(row);
  constexpr std::size_t kLongest = 2000;
  if (!problem.signedFormulas.empty() || start.empty() || isDigit(start[0]) ||
      start.size() > kLongest) {
    return false;
  }
  try {
    Problem given = parseProblemLine(logic, row, Origin::stored(&problem))[0];
    if (!given.signedFormulas.empty()) return false;
    const std::vector<FormulaId> ids = given.formulas.adopt(problem.formulas);
    Claims demands = problem.demands(logic);
    for (SignedFormula& demand : demands) demand.formula = ids[demand.formula];
    return demands == given.demands(logic);
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace paratab
