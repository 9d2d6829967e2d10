#include <set>

#include "calculus/proof/tree_walks.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/json/json.hpp"
#include "output/latex/latex.hpp"
#include "output/latex/latex_text.hpp"
#include "output/layout/aligned_rows.hpp"
#include "output/layout/tree_parts.hpp"
#include "output/svg/svg.hpp"
#include "output/text/text.hpp"
#include "support/helpers.hpp"
#include "support/oracle.hpp"

namespace paratab::test {
namespace {

void forRandomProofs(unsigned seed, int count,
                     const std::function<void(const Logic&, const Proved&)>& expect) {
  Dice dice(seed);
  while (count > 0 && !::testing::Test::HasFatalFailure()) {
    const std::string name = std::array{"C1", "C2", "C3", "mbCcl"}[dice.below(4)];
    const std::string problem = randomSample(dice, name, 16).text();
    const Proved proved = proveText(logicNamed(name), problem,
                                    {kRuleSets[dice.below(3)], false, dice.oneIn(3), 500, {}});
    if (proved.result.tableau.size() < 15) continue;
    --count;
    SCOPED_TRACE(name + ": " + problem);
    expect(logicNamed(name), proved);
  }
}

/// The numbers that follow each `prefix` in the text.
std::multiset<std::size_t> numbersAfter(const std::string& text, const std::string& prefix) {
  std::multiset<std::size_t> numbers;
  for (std::size_t at = text.find(prefix); at != std::string::npos;
       at = text.find(prefix, at + 1)) {
    if (const std::size_t number = std::strtoul(&text[at + prefix.size()], nullptr, 10);
        number > 0) {
      numbers.insert(number);
    }
  }
  return numbers;
}

std::multiset<std::size_t> numbersFrom(std::size_t first, std::size_t last) {
  std::multiset<std::size_t> numbers;
  for (; first <= last; ++first) numbers.insert(first);
  return numbers;
}

TEST(LatexLayout, SplittingLosesNoLineAndEveryReferenceResolves) {
  int split = 0;
  int round = 0;
  forRandomProofs(14, 200, [&](const Logic&, const Proved& proved) {
    LatexOptions options;
    options.tree = static_cast<LatexOptions::Tree>(++round % 2);
    options.shareSubtrees = round % 4 < 2;
    options.width = 345;
    const std::string latex = resultAsLatex(proved.finding, options).content;
    if (latex.find("\\baselineskip") != std::string::npos) return;  // It numbers rows, not lines.
    const Tableau& whole = proved.result.tableau;
    const std::multiset<std::size_t> lines = numbersAfter(latex, "\\ptNumber{");
    const bool shares = latex.find("\\ptAsBelow{") != std::string::npos;
    ASSERT_EQ(lines, numbersFrom(1, shares ? shareSubtrees(whole).lines.size() : whole.size()));
    ASSERT_TRUE(options.shareSubtrees || !shares);
    const std::multiset<std::size_t> parts = numbersAfter(latex, "\\ptPart{");
    ASSERT_EQ(parts, numbersFrom(1, parts.size()));
    ASSERT_EQ(numbersAfter(latex, "\\ptSeePart{"), numbersFrom(2, parts.size()));
    for (const std::size_t line : numbersAfter(latex, "Below{")) ASSERT_TRUE(lines.contains(line));
    split += parts.empty() ? 0 : 1;
  });
  EXPECT_GT(split, 40);
}

TEST(AlignedRows, EachStepStandsBelowWhatItCitesInARowWithItsOwnJustification) {
  struct Sizeless : Geometry {
    [[nodiscard]] Extent measure(const TreeNode& /*node*/,
                                 std::span<const Extent> /*children*/) const override {
      return {};
    }
  };
  forRandomProofs(15, 200, [&](const Logic&, const Proved& proved) {
    const Tableau& lines = proved.result.tableau;
    AlignedRows rows(lines);
    const std::vector<AlignedRows::Band> bands = rows.place(boxesOf(lines, Sizeless(), false), 0);
    const Children children(lines);
    for (LineId id = 0; id < lines.size(); ++id) {
      const std::size_t row = rows.rowOf(id);
      const auto band = std::find_if(bands.rbegin(), bands.rend(),
                                     [&](const auto& each) { return each.first <= row; });
      ASSERT_EQ(band->cited, rows.rowsOf(lines[id].from.lines));
      ASSERT_TRUE(band->cited.empty() || band->cited.back() < band->first);
      ASSERT_EQ(band->rule.pieces, lines[id].from.rule.pieces);
      ASSERT_TRUE(band->rule.label.empty() || band->rule.label == lines[id].from.rule.label);
      // A row's number names one line of each branch, and a fork comes after all above it.
      const std::vector<LineId> branch = branchTo(lines, id);
      ASSERT_EQ(rows.rowsOf(branch).size(), branch.size());
      ASSERT_TRUE(id == 0 || children[lines[id].parent].size() == 1 ||
                  rows.rowsOf(branch).back() == row);
    }
  });
}

/// A tree as nested text, with each shared subtree written out again.
std::string unfolded(const SharedTableau& shared, const Children& children, LineId id) {
  const Line& line = shared.lines[id];
  std::string text = std::to_string(line.claim.formula) +
                     logicNamed("C3").labels.text(line.claim.labels) +
                     spell(logicNamed("C3"), line.from.rule) + (line.closed ? "x" : "");
  for (const LineId child : children[shared.sameAs[id] == kNoLine ? id : shared.sameAs[id]]) {
    text += "[" + unfolded(shared, children, child) + "]";
  }
  return text;
}

TEST(LatexLayout, SharedSubtreesUnfoldToTheWholeTree) {
  int shortened = 0;
  forRandomProofs(15, 200, [&](const Logic&, const Proved& proved) {
    const SharedTableau whole = withoutSharing(proved.result.tableau);
    const SharedTableau shared = shareSubtrees(whole.lines);
    ASSERT_EQ(unfolded(shared, Children(shared.lines), 0),
              unfolded(whole, Children(whole.lines), 0));
    shortened += shared.lines.size() < whole.lines.size() ? 1 : 0;
  });
  EXPECT_GT(shortened, 20);
}

TEST(TextLayout, FitsTheTerminalAndAsciiHasNoUnicode) {
  forRandomProofs(16, 150, [](const Logic& logic, const Proved& proved) {
    for (const TextOptions options : {TextOptions{60, false}, TextOptions{80, true}}) {
      const std::string text = tableauAsText(logic, proved.problem, proved.result.tableau,
                                             proved.finding.rules(), options);
      for (const std::string_view line : splitLines(text)) {
        ASSERT_LE(displayWidth(line), options.width) << text;
      }
      if (options.ascii) {
        ASSERT_TRUE(isAscii(resultAsText(proved.finding, options)));
      }
    }
  });
}

TEST(TextLayout, TheValuesThatMatterComeFirstWithTheirMeaning) {
  const Proved proved = proveText(logicNamed("C1"), "p |- ~~p");
  EXPECT_EQ(modelAsText(proved.finding, {120, true}),
            "  p = t    (it and its negation both hold)\n  ~p = T   (it holds, and its negation "
            "fails)\nOther subformulas\n  ~~p = F\n");
}

TEST(Writers, StopAtTheDeadlineAsTheKernelDoes) {
  const Logic& logic = logicNamed("C30");
  const Proved proved = proveText(logic, "p, q |- p & q");
  const Cancellation cancelled = [] { return true; };
  const Deadline deadline(0, &cancelled);
  EXPECT_THROW(Kernel::verify(logic, proved.finding.sharedProblem(), Result(proved.result)),
               LimitReached);
  EXPECT_THROW(resultAsText(proved.finding, {}), LimitReached);
  EXPECT_THROW(resultAsJson(proved.finding), LimitReached);
  EXPECT_THROW(resultAsSvg(proved.finding, {}), LimitReached);
  EXPECT_THROW(resultAsLatex(proved.finding, {}), LimitReached);
}

TEST(Escaping, UsersTextStaysText) {
  EXPECT_EQ(latexText("\\x{1}%"), "$\\backslash$x$\\{$1$\\}$\\%");
  EXPECT_EQ(latexText("não 中"), "n\\~{a}o $\\langle$4E2D$\\rangle$");
  EXPECT_EQ(xmlText("<a b=\"&\">"), "&lt;a b=&quot;&amp;&quot;&gt;");
  EXPECT_EQ(shellWord("p' $x"), "'p'\\'' $x'");
}

}  // namespace
}  // namespace paratab::test
