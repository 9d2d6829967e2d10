// The sections `textbook` and `frame` of a user's logic file.

#include "calculus/loading/logic_file.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

std::string fileOfLogic(const std::string& name) {
  return projectFile("calculus/logics/" + name + ".logic");
}

TEST(TextbookSection, EveryBuiltInOnePassesVerificationAsAUsersFile) {
  for (const char* name :
       {"K",  "KD",   "KT", "KB",  "K4", "K5",  "KDB", "KTB", "KD4", "KD5", "K45", "KB5",
        "S4", "KD45", "S5", "IPL", "N4", "FDE", "K3",  "LP",  "L3",  "RM3", "K3W", "PWK"}) {
    const std::size_t count = logicNamed(name).textbook.size();
    EXPECT_GT(count, 10) << name;
    EXPECT_EQ(loadLogic(fileOfLogic(name)).textbook.size(), count) << name;
    // An inherited rule that failed its verification would be dropped.
    const std::string heir = std::string("logic Heir\nextends ") + name + "\ntextbook\n";
    EXPECT_EQ(loadLogic(heir).textbook.size(), count) << name;
  }
}

TEST(TextbookSection, AFileThatChangesATableKeepsTheRulesOnlyIfItAsks) {
  const std::string changed = "logic Own\nextends K3\ntable A -> B\n  N N | T\n";
  EXPECT_TRUE(loadLogic(changed).textbook.empty());
  EXPECT_TRUE(mentions(complaintOf([&] { loadLogic(changed + "textbook\n"); }), "(A -> B)"));
}

/// A built-in file with one piece replaced, and how it must be refused.
struct FaultySection {
  std::string logic;
  std::string right;
  std::string wrong;
  std::string words;
  std::string place;  ///< The text with which the line of the fault begins.
};

void expectRefusals(const std::vector<FaultySection>& cases) {
  for (const auto& [logic, right, wrong, words, place] : cases) {
    SCOPED_TRACE(logic + ": " + right + " as " + wrong);
    const std::string text = replaced(fileOfLogic(logic), right, wrong);
    EXPECT_TRUE(mentions(complaintOf([&] { loadLogic(text); }), words));
    const std::size_t offset = errorOf([&] { loadLogic(text); }).offset;
    ASSERT_LE(offset, text.size());
    const std::size_t start = text.find_first_not_of(' ', text.rfind('\n', offset - 1) + 1);
    EXPECT_EQ(text.substr(start, place.size()), place);
  }
}

TEST(TextbookSection, AnUnsoundRuleIsRefusedAtItsLine) {
  expectRefusals({{"FDE", "=>  +(A) | +(B)", "=>  +(A)", "unsound", "+(A | B)"},
                  {"FDE", "+($false) ", "+(A), +(~A) ", "unsound", "+(A), +(~A)"},
                  {"K", "each +(A)", "new +(A)", "unsound", "+([]A)"},
                  {"K", "new -(A)", "each -(A)", "unsound", "-([]A)"},
                  {"K", "each +(A)", "+(A)", "unsound", "+([]A)"},
                  {"IPL", "+(A)        =>  each +(A)", "-(A) => each -(A)", "unsound", "-(A) =>"}});
}

TEST(TextbookSection, IncompleteRulesAreRefusedAtTheHeading) {
  expectRefusals(
      {{"K", "  -([]A)      =>  new -(A)\n", "", "need one for -([]A)", "textbook"},
       {"FDE", "  +(~~A)        =>  +(A)\n", "", "need one for +(~~A)", "textbook"},
       {"FDE", "=>  +(A), +(B)", "=>  +(A)", "says too little", "textbook"},
       {"IPL", "each -(A) | +(B)", "-(A) | +(B)", "says too little", "textbook"},
       {"K3", "+(A), +(~A)   =>  close", "", "+(A), +(~A) => close", "textbook"},
       {"IPL", "+(A)        =>  each +(A)  for atoms", "", "each +(A) for atoms", "textbook"},
       {"FDE", "+(~~A)        =>  +(A)", "+(~~A) => +(~~(A & A))", "ever larger", "textbook"}});
}

TEST(TextbookSection, RulesThatGoRoundInACircleAreRefused) {
  expectRefusals({{"FDE", "=>  +(A), +(B)", "=>  +(A & B)", "never ends", "textbook"},
                  {"FDE", "=>  +(A), +(B)", "=>  +(B & A)", "never ends", "textbook"}});
}

TEST(TextbookSection, AMalformedRuleIsRefusedAtItsLine) {
  expectRefusals({{"FDE", "+(A & B)  ", "T(A & B)  ", "the sign + or -", "T(A & B)"},
                  {"FDE", "+(A & B)  ", "+(A), +(B)  ", "one premise", "+(A), +(B)"},
                  {"FDE", "=>  +(A), +(B)", "=>  each +(A)", "a logic with worlds", "+(A & B)"},
                  {"FDE", "=>  +(A), +(B)", "=>  +(A), +(C)", "gets no value", "+(A & B)"},
                  {"K", "\ntextbook", "\ntextbook Priest", "Priest", "textbook"}});
}

TEST(FrameLine, AFaultyOneIsRefusedAtItsLine) {
  expectRefusals({{"KD", "frame serial", "frame serial dense", "euclidean", "frame"},
                  {"KD", "extends K", "extends FDE", "needs worlds", "frame"},
                  {"K5", "extends K", "extends IPL", "cannot make the frames", "frame"},
                  {"K", "needs\n  F([]A)  =>  F(A)", "frame transitive\nneeds\n  F([]A) => T(A)",
                   "cannot make the frames of this logic transitive", "frame"}});
}

}  // namespace
}  // namespace paratab::test
