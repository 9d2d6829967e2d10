// The kernel alone against tableaux that misuse worlds. Every step names all the tables, and no
// rule is checked, so nothing but the kernel stands between these tableaux and a verdict.

#include "calculus/notation/notation.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

Tables allTablesOf(const Problem& problem) {
  Tables tables;
  for (FormulaId id = 0; id < problem.formulas.size(); ++id) {
    if (problem.formulas.op(id) != kAtom) tables.push_back(id);
  }
  return tables;
}

/// A tableau of one branch, which starts from a problem's demands. Its lines count from 0.
struct WorldBranch {
  WorldBranch(const std::string& logicName, const std::string& text)
      : logic(&logicNamed(logicName)), problem(problemIn(*logic, text)) {
    for (const SignedFormula& demand : problem->demands(*logic)) write(demand, 0, {});
  }

  [[nodiscard]] SignedFormula holds(const std::string& text, WorldId world) const {
    const Notation notation(*logic, problem->formulas);
    for (FormulaId id = 0; id < problem->formulas.size(); ++id) {
      if (notation.text(id) == text) return {logic->matrix.designated, id, world};
    }
    throw std::invalid_argument("the problem has no formula " + text);
  }
  [[nodiscard]] SignedFormula fails(const std::string& text, WorldId world) const {
    return {logic->undesignated(), holds(text, world).formula, world};
  }
  [[nodiscard]] SignedFormula arrow(WorldId from, WorldId to) const {
    return SignedFormula::arrow(*logic, from, to);
  }

  void write(const SignedFormula& claim, std::size_t step, const std::vector<LineId>& cited) {
    const auto id = static_cast<LineId>(lines.size());
    lines.push_back(
        {claim, id == 0 ? kNoLine : id - 1, id + 1, step, {{}, cited, allTablesOf(*problem)}, {}});
  }
  void add(const Claims& claims, const std::vector<LineId>& cited = {}) {
    const std::size_t step = lines.size();
    for (const SignedFormula& claim : claims) write(claim, step, cited);
  }
  void close(const std::vector<LineId>& cited) {
    lines.back().closed = Justification{{RuleKind::clash}, cited, allTablesOf(*problem)};
  }

  /// "accepted", or where the kernel finds the first fault.
  [[nodiscard]] std::string outcome(const std::vector<Lemma>& lemmas = {}) const {
    Result result{Verdict::valid, lines, {}, kNoLine, lemmas};
    const auto checked = Kernel::verify(*logic, problem, std::move(result));
    const Fault* fault = std::get_if<Fault>(&checked);
    if (fault == nullptr) return "accepted";
    if (fault->kind == Fault::Kind::unfinished) return "sound";
    if (fault->kind == Fault::Kind::wrongLine) return "line " + std::to_string(fault->line);
    if (fault->kind == Fault::Kind::closure) return "closure";
    return fault->kind == Fault::Kind::start ? "start" : "malformed";
  }

  const Logic* logic;
  SharedProblem problem;
  Tableau lines;
};

TEST(KernelOnWorlds, AWorldThatIsOpenedMustBeNew) {
  for (const WorldId second : std::array<WorldId, 3>{0, 1, 2}) {
    WorldBranch branch("K", "|- []p, []~p");
    branch.add({branch.arrow(0, 1), branch.fails("p", 1)}, {0});
    branch.add({branch.arrow(0, second), branch.fails("~p", second)}, {1});
    EXPECT_EQ(branch.outcome(), second == 2 ? "sound" : "line 4");
  }
}

TEST(KernelOnWorlds, AWorldThatOnlyAnArrowNamesIsNotNew) {
  WorldBranch branch("KD", "|- []p");
  branch.add({branch.arrow(0, 1)});
  branch.add({branch.arrow(0, 1), branch.fails("p", 1)}, {0});
  EXPECT_EQ(branch.outcome(), "line 2");
}

TEST(KernelOnWorlds, TwoNeedsDoNotShareAWorld) {
  WorldBranch branch("K", "|- []p, []q");
  branch.add({branch.arrow(0, 1), branch.fails("p", 1), branch.fails("q", 1)}, {0, 1});
  EXPECT_EQ(branch.outcome(), "line 2");
}

TEST(KernelOnWorlds, ALineIsCarriedOnlyAlongACitedArrow) {
  for (const bool citesArrow : {true, false}) {
    WorldBranch branch("K", "[](p & q) |- []p");
    branch.add({branch.arrow(0, 1), branch.fails("p", 1)}, {1});
    branch.add({branch.holds("p", 1)}, {0, citesArrow ? 2U : 3U});
    branch.close({3, 4});
    EXPECT_EQ(branch.outcome(), citesArrow ? "accepted" : "line 4");
  }
  WorldBranch unseen("K", "[]p |- q");
  unseen.add({unseen.holds("p", 1)}, {0});
  EXPECT_EQ(unseen.outcome(), "line 2");
}

TEST(KernelOnWorlds, ALineIsCarriedBackOnlyInSymmetricFrames) {
  for (const std::string logic : {"K", "KD45", "S4", "KB", "S5"}) {
    WorldBranch branch(logic, "|- p, []~[]p");
    branch.add({branch.arrow(0, 1), branch.holds("[]p", 1)}, {1});
    branch.add({branch.holds("p", 0)}, {2, 3});
    branch.close({0, 4});
    EXPECT_EQ(branch.outcome(), logic == "KB" || logic == "S5" ? "accepted" : "line 4") << logic;
  }
}

TEST(KernelOnWorlds, HeredityCarriesTruthForwardsAndNothingElse) {
  WorldBranch branch("IPL", "q |- r, ~p");
  branch.add({branch.arrow(0, 1), branch.holds("p", 1)}, {2});
  const auto outcomeOf = [&](const SignedFormula& claim, LineId source) {
    WorldBranch longer = branch;
    longer.add({claim}, {source, 3});
    return longer.outcome();
  };
  EXPECT_EQ(outcomeOf(branch.holds("q", 1), 0), "sound");
  EXPECT_EQ(outcomeOf(branch.fails("r", 1), 1), "line 5");
  EXPECT_EQ(outcomeOf(branch.holds("p", 0), 4), "line 5");
}

TEST(KernelOnWorlds, AnArrowNeedsAFrameConditionThatTheLogicHas) {
  // The letters are those of the axioms that hold in each logic, as in Chellas's Modal Logic.
  const std::map<std::string, std::string> axioms{
      {"K", ""},     {"KD", "D"},     {"KT", "DT"},   {"KB", "B"},   {"K4", "4"},
      {"K5", "5"},   {"KDB", "DB"},   {"KTB", "DTB"}, {"KD4", "D4"}, {"KD5", "D5"},
      {"K45", "45"}, {"KD45", "D45"}, {"KB5", "B45"}, {"S4", "DT4"}, {"S5", "DTB45"}};
  for (const auto& [logic, letters] : axioms) {
    WorldBranch branch(logic, "|- [][]p, []q");
    branch.add({branch.arrow(0, 1), branch.fails("[]p", 1)}, {0});
    branch.add({branch.arrow(1, 2), branch.fails("p", 2)}, {3});
    branch.add({branch.arrow(0, 3), branch.fails("q", 3)}, {1});
    const std::vector<std::tuple<char, SignedFormula, std::vector<LineId>>> steps{
        {'T', branch.arrow(0, 0), {}},     {'D', branch.arrow(2, 4), {}},
        {'B', branch.arrow(1, 0), {2}},    {'4', branch.arrow(0, 2), {2, 4}},
        {'5', branch.arrow(1, 3), {2, 6}}, {'-', branch.arrow(2, 3), {}}};
    for (const auto& [letter, arrow, cited] : steps) {
      WorldBranch longer = branch;
      longer.add({arrow}, cited);
      EXPECT_EQ(longer.outcome(), letters.find(letter) == std::string::npos ? "line 8" : "sound")
          << logic << " " << letter;
    }
  }
}

TEST(KernelOnWorlds, AnOpeningCannotRestOnTheLoopThatFollowsFromIt) {
  // In KB5 a world that sees any world sees itself, but it may see none.
  for (const std::string logic : {"KB5", "S5"}) {
    WorldBranch branch(logic, "[]p |- p");
    branch.add({branch.arrow(0, 1), branch.arrow(0, 0)});
    branch.add({branch.holds("p", 0)}, {0, 3});
    branch.close({1, 4});
    EXPECT_EQ(branch.outcome(), logic == "S5" ? "accepted" : "line 2");
  }
  WorldBranch needy("KB5", "[]p |- p, []q");
  needy.add({needy.arrow(0, 1), needy.arrow(0, 0)}, {2});
  needy.add({needy.holds("p", 0)}, {0, 4});
  needy.close({1, 5});
  EXPECT_EQ(needy.outcome(), "accepted");
}

TEST(KernelOnWorlds, LinesAtDifferentWorldsDoNotClash) {
  for (const std::string logic : {"K", "KB5", "S5"}) {
    WorldBranch branch(logic, "p |- []p");
    branch.add({branch.arrow(0, 1), branch.fails("p", 1)}, {1});
    branch.close({0, 3});
    EXPECT_EQ(branch.outcome(), "closure");
    branch.close({0, 2, 3});
    EXPECT_EQ(branch.outcome(), "closure");
  }
}

TEST(KernelOnWorlds, TheNumberThatStandsForNoWorldNamesNone) {
  WorldBranch branch("K", "p |- q");
  branch.add({branch.holds("q", kNoWorld), branch.fails("q", kNoWorld)}, {0});
  branch.close({2, 3});
  EXPECT_EQ(branch.outcome(), "line 2");
}

TEST(KernelOnWorlds, ALogicWithoutWorldsHasNoArrows) {
  WorldBranch branch("FDE", "p |- q");
  branch.add({branch.arrow(0, 0)});
  EXPECT_EQ(branch.outcome(), "line 2");
}

TEST(KernelOnWorlds, TheStartIsAtTheFirstWorldAndHasNoArrow) {
  WorldBranch moved("K", "p |- p");
  moved.close({0, 1});
  EXPECT_EQ(moved.outcome(), "accepted");
  for (Line& line : moved.lines) line.claim.world = 1;
  EXPECT_EQ(moved.outcome(), "start");

  WorldBranch looped("K", "[]p |- p");
  looped.write(looped.arrow(0, 0), 0, {});
  looped.add({looped.holds("p", 0)}, {0, 2});
  looped.close({1, 3});
  EXPECT_EQ(looped.outcome(), "start");
}

TEST(KernelOnWorlds, ALemmaIsStatedAndUsedAtOneWorld) {
  // The lemma is true of lines at two worlds, and would be false of the same lines at one.
  WorldBranch branch("K", "[]p |- p");
  WorldBranch lemma = branch;
  lemma.lines[1].claim.world = 1;
  lemma.write(lemma.arrow(0, 1), 0, {});
  lemma.close({0, 1, 2});
  branch.lines.back().closed = Justification{RuleName::byLemma(1), {0, 1}};
  EXPECT_EQ(branch.outcome({{1, lemma.lines}}), "start");

  for (const bool isCarried : {true, false}) {
    WorldBranch user("K", "p, []p |- []p");
    WorldBranch clash = user;
    clash.lines.clear();
    clash.add({user.holds("p", 0), user.fails("p", 0)});
    clash.close({0, 1});
    user.add({user.arrow(0, 1), user.fails("p", 1)}, {2});
    user.add({user.holds("p", 1)}, {1, 3});
    user.lines.back().closed = Justification{RuleName::byLemma(1), {4, isCarried ? 5U : 0U}};
    EXPECT_EQ(user.outcome({{1, clash.lines}}), isCarried ? "accepted" : "closure");
  }
}

TEST(KernelOnWorlds, ACountermodelMustMeetTheFrameConditions) {
  using Sight = std::vector<std::vector<std::size_t>>;
  const auto isAccepted = [](const std::string& name, const Sight& sight) {
    const Logic& logic = logicNamed(name);
    const Valuation row{logic.undesignated().first()};
    Result result{Verdict::invalid, {}, {row}};
    Worlds& worlds = result.worlds.emplace_back();
    for (const std::vector<std::size_t>& sees : sight) worlds.push_back({row, sees});
    return Kernel::verify(logic, problemIn(logic, "p"), std::move(result)).index() == 0;
  };
  const std::vector<std::tuple<std::string, Sight, Sight>> cases{
      {"KD", {{1}, {1}}, {{1}, {}}},
      {"KTB", {{0, 1}, {0, 1}}, {{0, 1}, {0}}},
      {"KB", {{1}, {0}}, {{1}, {}}},
      {"K4", {{1, 2}, {2}, {}}, {{1}, {2}, {}}},
      {"K5", {{1}, {1, 2}, {1, 2}}, {{1, 2}, {1}, {2}}},
      {"IPL", {{0, 1, 2}, {1, 2}, {2}}, {{0, 1}, {1, 2}, {2}}}};
  for (const auto& [logic, right, wrong] : cases) {
    EXPECT_TRUE(isAccepted(logic, right)) << logic;
    EXPECT_FALSE(isAccepted(logic, wrong)) << logic;
    EXPECT_TRUE(isAccepted("K", wrong));
  }
}

/// Problems that hold in the first logic, and fail in the second, whose frames lack a condition.
const std::vector<std::array<std::string, 3>>& dividingProblems() {
  static const std::vector<std::array<std::string, 3>> problems{
      {"KD", "KB5", "[]p |- <>p"},
      {"KTB", "KDB", "[]p |- p"},
      {"KTB", "KD45", "[][]p |- p"},
      {"KB", "KD45", "p |- []<>p"},
      {"K4", "KD5", "[]p |- [][]p"},
      {"KB5", "KTB", "[]p |- [][]p"},
      {"K5", "KD4", "<>p |- []<>p"},
      {"K45", "KTB", "<>[]p |- []p"},
      {"K5", "K4", "|- []([]p -> p)"},
      {"KD5", "K45", "[][]p |- <>p"},
      {"KDB", "KB", "[][]p, []q |- p & <>q"},
      {"KD4", "KD", "[]p |- <><>p"}};
  return problems;
}

WorldId randomWorld(Dice& dice) {
  return dice.oneIn(40) ? kNoWorld : static_cast<WorldId>(dice.below(4));
}

void mutateWorlds(Dice& dice, Tableau& tableau) {
  Line& line = tableau[dice.below(tableau.size())];
  SignedFormula& claim = line.claim;
  const std::size_t kind = dice.below(6);
  if (kind == 0) claim.world = randomWorld(dice);
  if (kind == 1) claim.seen = randomWorld(dice);
  if (kind == 2 && claim.isArrow()) std::swap(claim.world, claim.seen);
  if (kind == 3) line.from.lines.push_back(static_cast<LineId>(dice.below(tableau.size())));
  if (kind == 4 && line.parent != kNoLine) line.step = tableau[line.parent].step;
  if (kind != 5) return;
  const WorldId old = claim.world;
  const WorldId other = randomWorld(dice);
  for (Line& each : tableau) {
    if (each.claim.world == old) each.claim.world = other;
    if (each.claim.seen == old) each.claim.seen = other;
  }
}

TEST(KernelOnWorlds, NoChangeToItsWorldsMakesAProofHoldInAWeakerLogic) {
  Dice dice(31);
  for (const auto& [stronger, weaker, text] : dividingProblems()) {
    WorldBranch replay(stronger, text);
    replay.lines = proveText(*replay.logic, text, RuleSet::textbook).result.tableau;
    for (Line& line : replay.lines) {
      line.from.tables = allTablesOf(*replay.problem);
      if (line.closed) line.closed->tables = line.from.tables;
    }
    ASSERT_EQ(replay.outcome(), "accepted") << text;
    replay.logic = &logicNamed(weaker);
    for (int round = 0; round < 500; ++round) {
      WorldBranch changed = replay;
      for (std::size_t left = dice.below(4); left > 0; --left) mutateWorlds(dice, changed.lines);
      ASSERT_NE(changed.outcome(), "accepted") << weaker << ": " << text << ", round " << round;
    }
  }
}

/// Adds a step of one or two random lines, and cites random lines for it.
void addRandomStep(Dice& dice, WorldBranch& branch) {
  const std::array worlds{branch.lines[dice.below(branch.lines.size())].claim.world,
                          randomWorld(dice)};
  Claims claims;
  for (std::size_t left = 1 + dice.below(2); left > 0; --left) {
    const auto formula = static_cast<FormulaId>(dice.below(branch.problem->formulas.size()));
    const ValueSet sign =
        dice.oneIn(2) ? branch.logic->matrix.designated : branch.logic->undesignated();
    const WorldId world = worlds[dice.below(2)];
    claims.push_back(dice.oneIn(2) ? SignedFormula{sign, formula, world}
                                   : branch.arrow(worlds[0], std::min<WorldId>(world, 4)));
  }
  std::vector<LineId> cited;
  for (LineId id = 0; id < branch.lines.size(); ++id) {
    const SignedFormula& claim = branch.lines[id].claim;
    const bool isNear = claim.world == worlds[0] || claim.world == worlds[1];
    if (isNear && !dice.oneIn(4)) cited.push_back(id);
  }
  branch.add(claims, cited);
}

TEST(KernelOnWorlds, NoRandomStepsThatItAcceptsCloseTheBranchOfAnInvalidProblem) {
  std::vector<std::array<std::string, 3>> problems = dividingProblems();
  problems.push_back({"", "S5", "<>p |- []p"});
  problems.push_back({"", "S4", "<>[]p |- p"});
  problems.push_back({"", "IPL", "~~p |- p"});
  problems.push_back({"", "N4", "p -> q |- ~q -> ~p"});
  Dice dice(32);
  std::size_t steps = 0;
  for (const auto& [stronger, logic, text] : problems) {
    WorldBranch branch(logic, text);
    for (int round = 0; round < 400; ++round) {
      // Each round checks the whole branch again, so a long one is begun afresh.
      if (branch.lines.size() > 14) branch = WorldBranch(logic, text);
      WorldBranch longer = branch;
      addRandomStep(dice, longer);
      if (longer.outcome() != "sound") continue;
      ++steps;
      branch = longer;
      const Line& last = longer.lines.back();
      std::vector<LineId> cited = last.from.lines;
      cited.push_back(static_cast<LineId>(longer.lines.size() - 1));
      longer.close(cited);
      ASSERT_EQ(longer.outcome(), "closure") << logic << ": " << text << ", round " << round;
    }
  }
  EXPECT_GT(steps, 500);
}

}  // namespace
}  // namespace paratab::test
