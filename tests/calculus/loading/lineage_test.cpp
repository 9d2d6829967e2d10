// Logic files that extend others.

#include "calculus/loading/logic_file.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

Logic loadAmong(const std::map<std::string, std::string>& files, const std::string& path) {
  const auto read = [&](const std::string& name) -> std::optional<std::string> {
    return files.contains(name) ? std::optional(files.at(name)) : std::nullopt;
  };
  return loadLogic(files.at(path), {std::nullopt, false, path, read});
}

bool holds(const Logic& logic, const std::string& problem) {
  const Verdict verdict = proveText(logic, problem, RuleSet::compact).result.verdict;
  EXPECT_EQ(proveText(logic, problem, RuleSet::derived).result.verdict, verdict) << problem;
  return verdict == Verdict::valid;
}

TEST(Extends, ChangesOnlyTheEntriesThatItGives) {
  const Logic logic = loadLogic("logic Mine\nextends mbCcl\ntable ~A\n  F | T");
  EXPECT_TRUE(holds(logic, "~~p |- p"));
  EXPECT_FALSE(holds(logic, "p |- ~~p"));
  EXPECT_TRUE(holds(logic, "~(p & ~p) |- @p"));
  // The parent vouched for its own tables only.
  EXPECT_FALSE(logic.promisesExtension);
}

TEST(Extends, KeepsTheRulesUnlessWhatTheyRestOnChanges) {
  const auto countDerived = [](const Logic& logic) {
    return std::count_if(logic.rules.begin(), logic.rules.end(), std::mem_fn(&RuleSchema::derived));
  };
  const Logic same = loadLogic("logic Same\nextends C20\nabbreviation A nand B = ~(A & B)");
  EXPECT_EQ(same.name, "Same");
  EXPECT_EQ(countDerived(same), countDerived(logicNamed("C20")));
  EXPECT_TRUE(same.promisesExtension);
  const Logic changed = loadLogic("logic Changed\nextends Cila\ntable ~A\n  t | t");
  EXPECT_EQ(countDerived(changed), 0);
  EXPECT_TRUE(holds(changed, "p |- ~~p"));
  const Logic restricted = loadLogic("logic More\nextends Cila\nrestrictions\n  t(A) => t(~A)");
  EXPECT_TRUE(restricted.closesOnRestrictions);
  EXPECT_TRUE(holds(restricted, "p |- ~~p"));
}

TEST(Extends, ATableAndAnAbbreviationReplaceEachOther) {
  const Logic logic = loadLogic(
      "logic Mine\nextends Cila\nabbreviation A | B = (A -> B) -> B\n"
      "table A <-> B\n  D D | T\n  D F | F\n  F D | F\n  F F | T");
  EXPECT_TRUE(readAlike(logic, "p | q", "(p -> q) -> q"));
  EXPECT_TRUE(holds(logic, "@(p <-> q)"));
}

TEST(Extends, ABuiltInNameNeverMeansAFile) {
  std::vector<std::string> notes;
  LoadOptions options{.path = "a/mine"};
  options.readFile = [](const std::string& path) -> std::optional<std::string> {
    if (path != "a/Kleene" && path != "a/./Kleene") return std::nullopt;
    return "logic Other\nextends CPL";
  };
  options.tell = [&](const Diagnostic& note) { notes.push_back(wordsOf(note)); };
  EXPECT_TRUE(holds(loadLogic("logic Mine\nextends ./Kleene", options), "p | ~p"));
  EXPECT_TRUE(notes.empty());
  EXPECT_FALSE(holds(loadLogic("logic Mine\nextends Kleene", options), "p | ~p"));
  ASSERT_EQ(notes.size(), 1);
  EXPECT_TRUE(mentions(notes[0], "write ./Kleene"));
}

TEST(Extends, TheLongestSpellingWinsAndAnOwnOneWinsATie) {
  const Logic logic = loadLogic(
      "logic Mine\nextends LP\nconnective less infix left 35\n  ascii <\n  also ⊕\n"
      "connective slash prefix\n  ascii /\nabbreviation A < B = ~A & B\nabbreviation /A = ~A");
  EXPECT_TRUE(readAlike(logic, "p <> q", "p <-> q"));
  EXPECT_TRUE(readAlike(logic, "p ⊕ q", "~p & q"));
  // `//` is a turnstile only where an operand has ended.
  EXPECT_TRUE(readAlike(logic, "q & //p", "q & ~~p"));
}

TEST(Extends, FindsFilesBesideTheChildAndPlacesTheirFaults) {
  std::map<std::string, std::string> files{
      {"a/child", "logic Child\nextends lib/parent\ndesignated T"},
      {"a/lib/parent", "logic Parent\nextends root"},
      {"a/lib/root", "logic Root\nextends FDE\n\ntable @A\n  {T, F} | T\n  {B, N} | F"}};
  const Logic logic = loadAmong(files, "a/child");
  EXPECT_TRUE(holds(logic, "p, ~p | q |- q & @p"));
  EXPECT_EQ(logic.extended, (std::vector<std::string>{"a/lib/parent", "a/lib/root"}));

  files["a/lib/root"] = replaced(files["a/lib/root"], "{B, N}", "{B, X}");
  const InputError error = errorOf([&] { loadAmong(files, "a/child"); });
  EXPECT_EQ(error.place.file, "a/lib/root");
  EXPECT_EQ(error.place.line, 6);
  files["a/lib/root"] = "logic Root\nextends parent";
  EXPECT_TRUE(mentions(complaintOf([&] { loadAmong(files, "a/child"); }), "circle"));
  files.erase("a/lib/root");
  EXPECT_TRUE(
      mentions(complaintOf([&] { loadAmong(files, "a/child"); }), "no logic or file 'root'"));
  EXPECT_TRUE(mentions(complaintOf([] { loadLogic("extends LP"); }), "no line 'logic'"));
}

}  // namespace
}  // namespace paratab::test
