// What people paste and type, which is read as it was meant or refused with the mend.

#include "calculus/notation/styles.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

std::string notesOn(const std::string& line, const std::string& logic = "CPL") {
  std::string words;
  const std::vector<Problem> problems = parseProblemLine(logicNamed(logic), line);
  for (const Message& note : problems[0].notes) words += wordsOf(note) + "\n";
  return words;
}

TEST(Readings, FollowTheTable) {
  const auto cases = casesIn("readings.tsv");
  ASSERT_GT(cases.size(), 90);
  for (const auto& row : cases) {
    const Logic& logic = logicNamed(row[0]);
    const Problem meant = parseProblem(logic, row[2]);
    if (row.size() > 3) {
      EXPECT_TRUE(mentions(complaintOf([&] { parseProblemLine(logic, row[1]); }), row[3]))
          << row[1];
      continue;
    }
    const Problem read = parseProblemLine(logic, row[1])[0];
    EXPECT_TRUE(readAlike(logic, Notation(logic, read.formulas).text(read), row[2])) << row[1];
  }
}

TEST(Readings, OtherHabitsNeedNoNote) {
  const std::vector<std::pair<std::string, std::vector<std::string>>> groups{
      {"p & q",
       {"p AND q", "p⋅q", "p \\cdot q", "p • q", "p Ù q", "p \\mathbin{\\&} q", "p \\text{ and } q",
        "p &amp; q"}},
      {"p | ~q",
       {"p V NOT q", "pv~q", "p Ú Ø q", "p {\\lor} \\lnot{q}", "p &or; &#172;q", "`p | ~q`",
        "$`p \\lor \\bar{q}`$", "p \\\\lor \\\\neg q"}},
      {"(p & q) | r",
       {"(p&q)vr", "\\left\\{p \\land q\\right\\} \\lor r", "{p & q} | r",
        "(p & q) | r, \\tag{Ax 1}\\\\"}},
      {"p -> q",
       {"p > q", "p - > q", "*p* ⇨ *q*", "${\\displaystyle p\\to }$ q", "p \\Longrightarrow q",
        "\\mathsf{p} \\to \\mathbf{q}", "p &\\to q"}},
      {"(p -> q) <-> (q <-> p)", {"p → q ≡ q ↔ p", "p > q == q <> p"}},
      {"p, q |- r, s",
       {"p; q ⊢ r; s", "\\{p, q\\} \\vdash \\{r, s\\}", "p, q, therefore r, s.",
        "p, q \\vdash_{\\mathbf{CPL}} r, s", "p, q ⊢<sub>CPL</sub> r, s"}},
      {"|- p, q", {"∅ ⊢ p, q", "{} |- p, q", "\\emptyset \\models p, q"}},
      {"$false -> $true",
       {"⊥ → ⊤", "\\perp \\to \\top", "\\mathbf{F} \\to \\mathbf{T}", "$\\bot \\to \\top$"}},
      {"~@p", {"•p", "\\bullet p", "~°p"}},
  };
  for (const auto& [plain, spellings] : groups) {
    for (const std::string& spelling : spellings) {
      EXPECT_TRUE(readAlike(logicNamed("CPL"), spelling, plain)) << spelling;
      EXPECT_EQ(notesOn(spelling), "") << spelling;
    }
  }
  EXPECT_TRUE(readAlike(logicNamed("C2"), "¬*p | \\neg^{(n)} q", "\\sim p | \\sim q"));
  EXPECT_TRUE(readAlike(logicNamed("FDE"), "\\sim p", "~p"));
}

TEST(Readings, EveryWordOfAStoredProblemIsAnAtom) {
  const Logic& logic = logicNamed("CPL");
  for (const std::string word : {"NOT", "OR", "xor", "V", "therefore", "so", "É", "top"}) {
    const Problem problem =
        parseProblem(logic, word + " v p, " + word + " |- (" + word + ")", Origin::stored());
    EXPECT_EQ(problem.formulas.size(), 3) << word;
    EXPECT_EQ(problem.conclusions, std::vector{problem.formulas.findAtom(word)}) << word;
  }
  EXPECT_TRUE(readAlike(logic, "so° & Av°", "so^1 & Av^1"));
  EXPECT_TRUE(parseProblem(logic, "p | True", Origin::stored()).isInDoubt);
  EXPECT_TRUE(parseProblem(logic, "rain&snow; wet |- wet", Origin::stored()).isInDoubt);
  EXPECT_FALSE(parseProblem(logic, "p | \"True\"", Origin::stored()).isInDoubt);
}

TEST(Readings, AStoredExclamationMarkStaysANegation) {
  const Problem problem = parseProblem(logicNamed("CPL"), "!A \\lif !A", Origin::stored());
  EXPECT_EQ(problem.formulas.size(), 3);
  EXPECT_TRUE(problem.isInDoubt);
}

TEST(Readings, AnUnusualSpellingWithOneMeaningDrawsOneNote) {
  const std::vector<std::array<std::string, 3>> cases{
      // Typed, read as, and what the note says.
      {"\\mathord{\\sim} p", "~p & @p", "strong negation"},
      {"!A \\lif !B", "A -> B", "mark of a formula"},
      {"p | 1", "p | $true", "'1' is read as '$true'"},
      {"p + q", "p | q", "'+' is read as '|'"},
      {"p . q", "p & q", "'.' is read as '&'"},
      {"p = q", "p <-> q", "'='"},
      {"p, q / r", "p, q |- r", "turnstile"},
      {"p, p → q ⇒ q", "p, p -> q |- q", "no other"},
  };
  for (const auto& [typed, read, note] : cases) {
    EXPECT_TRUE(readAlike(logicNamed("CPL"), typed, read)) << typed;
    const std::string notes = notesOn(typed);
    EXPECT_TRUE(mentions(notes, note)) << typed;
    EXPECT_EQ(std::count(notes.begin(), notes.end(), '\n'), 1) << notes;
  }
}

TEST(Readings, OrdinaryWordsAreAtoms) {
  for (const std::string word :
       {"rain",    "oven", "Eve", "eve",   "note",  "lives", "work", "pork", "candy",
        "nothing", "Ann",  "Ada", "Kim",   "Cat",   "Ivy",   "Dora", "Art",  "Me",
        "No",      "Mr",   "DVD", "ivory", "topic", "box",   "dial", "uva"}) {
    for (const char* logic : {"CPL", "S4"}) {
      const Problem problem =
          parseProblem(logicNamed(logic), word + " -> p, " + word + " |- p | q");
      EXPECT_NE(problem.formulas.findAtom(word), kNoFormula) << word;
      EXPECT_TRUE(problem.notes.empty()) << word;
    }
  }
}

TEST(Readings, AWordBesideItsOwnLettersIsAnAtom) {
  for (const std::string word :
       {"be", "by", "eve", "core", "banda", "Ed", "Ada", "bad", "decade"}) {
    const std::string text = word + " -> a, b & c & d & e & y |- a";
    EXPECT_FALSE(parseProblem(logicNamed("CPL"), text, Origin::stored()).isInDoubt) << word;
  }
}

TEST(Readings, WhatIsPrintedReadsBackWhateverItsAtomsAreCalled) {
  const Logic& logic = logicNamed("S4");
  const std::vector<std::string> names{"p",    "q",   "P",   "T",  "F",  "top", "True",
                                       "left", "pvq", "pq",  "p'", "Lp", "Kp",  "CpCqp",
                                       "OR",   "NOT", "box", "so", "α",  "αvp"};
  for (const std::string& first : names) {
    for (const std::string& second : names) {
      const std::string typed =
          "~\"" + first + "\", \"" + second + "\" |- []\"" + second + "\" | $true";
      const Problem problem = parseProblem(logic, typed);
      ASSERT_NE(problem.formulas.findAtom(first), kNoFormula) << typed;
      for (const Style* style : {&asciiStyle(), &unicodeStyle()}) {
        EXPECT_TRUE(
            readAlike(logic, Notation(logic, problem.formulas, *style).text(problem), typed))
            << typed;
      }
    }
  }
}

TEST(Readings, PlainProblemsDrawNoNote) {
  for (const std::string line :
       {"~\\alpha -> \\varphi", "~p /\\ q \\/ r", "p -> q -> r", "p ⟹ q -> p", "p -> q <-> ~p | q",
        "work | note | oracle | event", "R & S -> T", "E | F", "p|q|-q|p", "-p | q |- p -> q",
        "Ax1: p -> (q -> p)", "A: p -> p", "Peirce and Dummett: p | ~p", "De Morgan 2: p # valid",
        "x_1 & x_2 |- y12", "Rain -> Wet", "\\neg{(p \\land q)}", "\\bullet p |- ~p"}) {
    EXPECT_EQ(notesOn(line), "") << line;
  }
}

TEST(Readings, BothWaysIsTwoProblems) {
  for (const std::string sign :
       {"-||-", "⊣⊢", "\\dashv\\vdash", "\\dashv \\! \\vdash", "⟛", "=||="}) {
    const std::string line = "Law: p " + sign + " ~~p";
    const std::vector<Problem> problems = parseProblemLine(logicNamed("C1"), line);
    ASSERT_EQ(problems.size(), 2) << sign;
    EXPECT_TRUE(goesBothWays(line));
    EXPECT_EQ(problems[0].premises, std::vector{problems[0].formulas.findAtom("p")});
    EXPECT_EQ(problems[1].conclusions, problems[0].premises);
    EXPECT_EQ(problems[1].premises, problems[0].conclusions);
    EXPECT_EQ(problems[1].name, "Law (right to left)");
  }
  EXPECT_FALSE(goesBothWays("p |- q # not -||-"));
}

TEST(Readings, LabelsMayCarryTheLogicsN) {
  const Logic& logic = logicNamed("C3");
  EXPECT_TRUE(readAlike(logic, "F_3(p), t^{3}_{2}(q), t_1^3(r), D_n(s), {T₃, t³₀}(u)",
                        "F(p), t2(q), t1(r), D(s), {T,t0}(u)"));
  for (const std::string other : {"T_2(p)", "t^2_0(p)", "t_3(p)"}) {
    EXPECT_TRUE(mentions(complaintOf([&] { parseProblem(logic, other); }), "expected")) << other;
  }
}

}  // namespace
}  // namespace paratab::test
