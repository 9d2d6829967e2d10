#include "calculus/syntax/problems/problem_grammar.hpp"
#include "calculus/syntax/problems/tptp_grammar.hpp"
#include "support/helpers.hpp"
#include "support/oracle.hpp"

namespace paratab::test {
namespace {

/// A problem's structure, without the printer: equal problems are built in the same order.
std::string structureOf(const Problem& problem) {
  std::string text;
  for (FormulaId id = 0; id < problem.formulas.size(); ++id) {
    text += problem.formulas.op(id) == kAtom ? problem.formulas.name(id)
                                             : std::to_string(problem.formulas.op(id));
    for (const FormulaId part : problem.formulas.arguments(id)) text += " " + std::to_string(part);
    text += ";";
  }
  for (const FormulaId premise : problem.premises) text += std::to_string(premise) + ",";
  return text + std::to_string(problem.conclusions.at(0));
}

InputError syntaxError(const std::string& text, const std::string& logic = "C1") {
  InputError error = errorOf([&] { parseProblem(logicNamed(logic), text); });
  error.locate(text);
  return error;
}

TEST(Grammar, ReadsTheTableOfSpellings) {
  const auto cases = casesIn("spellings.tsv");
  ASSERT_EQ(cases.size(), 32);
  for (const auto& row : cases) {
    if (row[2] == "error") {
      EXPECT_GT(syntaxError(row[1], row[0]).place.column, 0) << row[1];
    } else {
      EXPECT_TRUE(readAlike(logicNamed(row[0]), row[1], row[2])) << row[1];
    }
  }
}

TEST(Grammar, ReadsEveryOtherSpelling) {
  const std::vector<std::pair<std::string, std::vector<std::string>>> groups{
      {"~p",
       {"¬p", "!p", "-p", "not p", "\\neg p", "\\lnot p", "−p", "not(p)", "{\\neg}p",
        "$\\neg p$."}},
      {"p & q",
       {"p∧q", "p /\\ q", "p && q", "p^q", "p ^ (q)", "p and q", "p \\land q", "p\\wedge q",
        "p\u00A0&\\,q"}},
      {"p | q", {"p∨q", "p \\/ q", "p || q", "p v q", "p or q", "p \\lor q", "p \\vee q"}},
      {"p -> q",
       {"p→q", "p⊃q", "p⇒q", "p=>q", "p-->q", "p implies q", "p\\to q", "p \\rightarrow q",
        "p \\supset q", "p —> q", "𝑝 → 𝑞"}},
      {"(p -> q) & (q -> p)", {"p↔q", "p≡q", "p<=>q", "p iff q", "p \\leftrightarrow q"}},
      {"p |- q",
       {"p⊢q", "p⊨q", "p|=q", "p∴q", "p\\vdash q", "p\\models q", "p\\vDash q", "\uFEFFp |– q\r\n",
        "\\{p\\} \\vdash q", "{p} |- q."}},
      {"~(p & ~p)", {"p^1", "p^{1}", "p¹", "p°", "p^\\circ", "p^{o}", "p^(1)", "p^{n-1}"}},
      {"~(p^1 & ~p^1)", {"p^2", "p²", "p°°", "p^{\\circ\\circ}", "p^n", "(p^1)^1"}},
      {"p^1 & p^2", {"p^(2)", "p^{(2)}", "p⁽²⁾", "p^(n)", "@p", "∘p", "○p", "\\circ p"}},
      {"p1 & α", {"p_1 & \\alpha", "p_{1} & α", "p₁ & \\alpha"}},
      {"rain & o", {"\\mathit{rain} ^ o", "\\text{rain}^(o)"}},
      {"t, p |- p", {"{t, p} |- p"}},
      {"(v | v) | or1", {"v v v v or1"}},
  };
  for (const auto& [plain, spellings] : groups) {
    for (const std::string& spelling : spellings) {
      EXPECT_TRUE(readAlike(logicNamed("C2"), spelling, plain)) << spelling;
    }
  }
  EXPECT_FALSE(readAlike(logicNamed("C1"), "~(~p & p)", "p^1"));
}

TEST(Grammar, ErrorsNameTheCauseAndCountCharacters) {
  const std::vector<std::tuple<std::string, std::size_t, std::string>> cases{
      {"¬p ∧ (q ∨ ]", 11, "expected a formula, but found ']'"},
      {"（p ∧\u200B q]", 8, "a connective or ')'"},
      {"p q", 3, "expected a connective"},
      {"∀x P(x)", 1, "quantifiers"},
      {"p <-> q <-> r", 9, "ambiguous"},
      {"p ||- q", 3, "ambiguous"},
      {"p ^ n", 3, "ambiguous"},
      {"A^o, A |- B", 2, "ball"},
      {"p~\\vdash q", 2, "tie"},
      {"\\mathit{not} -> p", 1, "expected a formula"},
      {"n & p^n", 6, "both an atom and an exponent"},
      {"{p, q} -> r", 3, "a connective or '}'"},
      {"p \\not\\equiv q", 3, "the verdict says"},
      {"p ⊔ q", 3, "write '|'"},
      {"p \\otimes q", 3, "write '&'"},
      {"p \\eand q", 3, "does not know this command"},
      {"p ⋈ q", 3, "the usual symbols"},
      {"o p, p |- q", 3, "'@A'"},
      {"(p & q)'", 8, "'~' before"},
      {"if p then q", 4, "as a symbol"},
      {"□p", 1, "modal"},
      {"p ⇐ q", 3, "'B -> A'"},
      {"p xor q", 3, "abbreviation of CPL"},
      {"p, q -||- r", 6, "one formula on each side"},
      {"p -||- q", 1, "two problems"},
      {"—p", 1, "long dash"},
      {"p, q", 5, "expected '|-'"},
      {"t2(p)", 3, "a label must be a value"},
      {"p^999999999999", 2, "limit of 2,000"},
      {"p & \xFF", 5, "not UTF-8"},
      {repeated("(", 1'000'000), 100'001, "100,000 nested brackets"},
  };
  for (const auto& [text, column, cause] : cases) {
    const InputError error = syntaxError(text);
    EXPECT_TRUE(mentions(wordsOf(error), cause));
    EXPECT_EQ(error.place.column, column) << wordsOf(error);
  }
  EXPECT_TRUE(mentions(reportOf(syntaxError("α ∧ ∧")), "\n  α ∧ ∧\n      ^"));
  EXPECT_TRUE(mentions(wordsOf(syntaxError("@p", "LP")), "LP has no connective @"));
}

TEST(Grammar, ReadsSignedProblemsAndFileLines) {
  const Logic& logic = logicNamed("C7");
  const Problem listed = parseProblem(logic, "t_1(p & q), {T, t2..t5}(~p), D(T | S)");
  ASSERT_EQ(listed.signedFormulas.size(), 3);
  EXPECT_EQ(listed.signedFormulas[0].labels.members(), std::vector{2});
  EXPECT_EQ(listed.signedFormulas[1].labels.members(), (std::vector{0, 3, 4, 5, 6}));
  EXPECT_FALSE(parseProblem(logic, "p, q |-").asksValidity());
  EXPECT_EQ(parseProblemLine(logic, " De Morgan 1: p | q # a note")[0].name, "De Morgan 1");
  EXPECT_TRUE(
      mentions(complaintOf([&] { parseProblemLine(logic, "  # only: a note"); }), "found nothing"));
}

TEST(Tptp, ReadsPropositionalProblems) {
  const Logic& logic = logicNamed("C1");
  const Problem problem = parseTptp(logic, R"(% A comment.
fof(a, axiom, p => (q | ~ r | p), file('x)', y)). /* another */
cnf('b b', hypothesis-assumption(a, [b]), (~p | q)).
fof(3, conjecture - main, (p <= q) ~& (p <~> q)).)");
  EXPECT_EQ(
      structureOf(problem),
      structureOf(parseProblem(logic, "p -> (q | ~r | p), ~p | q |- ~((q -> p) & ~(p <-> q))")));
  EXPECT_EQ(parseTptp(logic, "fof(a, axiom, p1 & p_1 & and & 'p1').").formulas.size(), 6);
  EXPECT_EQ(structureOf(parseTptp(logic, "fof(a, conjecture, $false => ~$true).")),
            structureOf(parseProblem(logic, "⊥ → ¬⊤")));
}

TEST(Tptp, ReadsTypesSequentsAndSignedNames) {
  const std::vector<std::array<std::string, 3>> cases{
      {"C1", "tff(-1, type, p: $o). tff(+2, type, ('q': ($o))). tff(3, conjecture, p => q).",
       "p -> q"},
      {"LP", "fof(a, axiom, r). fof(g, conjecture, [p, p => q] --> [q, ~r]).",
       "r, p, p -> q |- q, ~r"},
      {"C1", "fof(a, unknown, p). fof(g, conjecture, q).", "p |- q"},
      {"LP", "tff(g, conjecture, (({p} --> {})), source).", "p |- $false"},
      {"LP", "fof(a, axiom, [] --> [p, q]). fof(g, conjecture, (p)).", "p | q |- p"},
      {"C1", "fof(a, axiom, [p, q] --> [r, s]). fof(b, axiom, [p] --> []).",
       "p & q -> r | s, p -> $false |-"},
      {"KT", "fof(g, conjecture, [p] --> [q]). fof(h, conjecture, r).", "(p -> q) & r"},
      {"C1", "fof(g, conjecture, r). fof(h, conjecture, [p] --> [q]).", "r & (p -> q)"},
  };
  for (const auto& [name, text, meant] : cases) {
    const Logic& logic = logicNamed(name);
    const Problem problem = parseTptp(logic, text);
    EXPECT_TRUE(readAlike(logic, Notation(logic, problem.formulas).text(problem), meant)) << text;
  }
}

TEST(Tptp, RefusesWhatWouldChangeTheProblemAtItsPlace) {
  const std::vector<std::tuple<std::string, std::size_t, std::string>> cases{
      {"fof(a, axiom, [p] --> [q]).", 14, "one conjecture"},
      {"tff(a, type, f: $i > $o).", 16, "only the type $o"},
      {"tff(a, type, f: $o > $o).", 16, "only the type $o"},
      {"tff(a, axiom, ![X: $o]: X).", 14, "quantifier"},
      {"tff(a, axiom, 1).", 14, "terms"},
      {"fof(a, type, p: $o).", 7, "a role"},
      {"tff(a, type, p: $o).", 20, "expected a formula"},
      {"fof(-a, axiom, p).", 4, "a name"},
      {"fof(a, conjecture, [p} --> [q]).", 21, "end of the list"},
      {"fof(a, conjecture, [p] => [q]).", 23, "'-->'"},
  };
  for (const auto& [typed, offset, cause] : cases) {
    const std::string text = typed;
    const InputError error = errorOf([&] { parseTptp(logicNamed("LP"), text); });
    EXPECT_TRUE(mentions(wordsOf(error), cause));
    EXPECT_EQ(error.offset, offset) << text;
  }
}

TEST(Tptp, RefusesByName) {
  for (const auto& [formula, cause] :
       std::vector<std::pair<std::string, std::string>>{{"![X]: p(X)", "universal quantifier"},
                                                        {"?[X]: p(X)", "existential quantifier"},
                                                        {"p(a)", "terms"},
                                                        {"a = b", "equality"},
                                                        {"$less", "only $true and $false"},
                                                        {"p & q | r", "brackets"},
                                                        {"(p", "')'"}}) {
    const std::string text = "fof(a, axiom, " + formula + ").";
    EXPECT_TRUE(mentions(complaintOf([&] { parseTptp(logicNamed("C1"), text); }), cause));
  }
}

}  // namespace
}  // namespace paratab::test
