#include "calculus/findings/finding.hpp"
#include "output/text/text_table.hpp"
#include "support/marks.hpp"

namespace paratab::test {
namespace {

TEST(TableMarks, AnEmptyCellKeepsItsColumn) {
  const Exercise classical = exerciseOf(ExerciseKind::table, "p & q", "CPL");
  EXPECT_EQ(feedbackOf(markOf(classical, "T\tT\tT\n\tF\tF\nF\tT\tF\n\tF\t")), "");
  EXPECT_EQ(feedbackOf(markOf(classical, "T|T|T\n |F|F *\nF|T| *\n |F| *")), "");
  const Exercise exercise = exerciseOf(ExerciseKind::table, "p | ~p");
  std::string rows = "T;F;T\nt;T;\nt;;t\n;t;T\n;;t\nF;T;T\nvalid";
  EXPECT_EQ(feedbackOf(markOf(exercise, rows)), "");
  std::replace(rows.begin(), rows.end(), ';', '\t');
  EXPECT_EQ(feedbackOf(markOf(exercise, rows)), "");
}

TEST(TableMarks, TablesAreReadInEveryUsualForm) {
  const Exercise exercise = exerciseOf(ExerciseKind::table, "p | ~p");
  const ShownTable table(truthTable(*exercise.logic, exercise.problem, 100));
  const std::string rows = "T F T\nt T T\nt T t\nt t T\nt t t\n";
  for (const std::string& answer :
       {tableAsText(table, {}), tableAsText(table, {120, true}), tableAsCsv(table),
        "p  ~p  p v ~p\nF T T\n" + rows, rows + "F\tT\tT"}) {
    EXPECT_EQ(feedbackOf(markOf(exercise, answer)), "") << answer;
  }
  // One row that is left out is a slip.
  EXPECT_DOUBLE_EQ(markOf(exercise, rows + rows).score, 3.6);
  EXPECT_DOUBLE_EQ(markOf(exercise, rows + "F T T\nF F F").score, 1.66);
  EXPECT_TRUE(mentions(feedbackOf(markOf(exercise, rows + "F F F")), "~p cannot be F in this row"));
  EXPECT_TRUE(mentions(feedbackOf(markOf(exercise, "p; p | ~p\nT; T")), "no column for ~p"));
}

TEST(TableMarks, HeadingsAreUnderstoodOrDoubted) {
  const Exercise exercise = exerciseOf(ExerciseKind::table, "~p | q", "CPL");
  const std::string rows = "\nT T F T\nT F F F\nF T T T\nF F T T";
  for (const std::string heading :
       {"p q ~p result", "p | q | ~p | ~p | q", "Let A = ~p | q.\np\tq\t~p\tA"}) {
    EXPECT_TRUE(earns(exercise, heading + rows, 4));
  }
  EXPECT_TRUE(isDoubted(exercise, "p q ~p wibble" + rows, "wibble"));
  EXPECT_TRUE(earns(
      exercise, "p q | ~ p v q\nT T | F T T T\nT F | F T F F\nF T | T F T T\nF F | T F T F", 4));
  EXPECT_TRUE(earns(exercise, "p q | ~p v q\nT T | F T\nT F | F F\nF T | T T\nF F | T T", 4));
  EXPECT_TRUE(earns(exercise, "row|p|q|~p|~p v q\n1|1|1|0|1\n2|1|0|0|0\n3|0|1|1|1\n4|0|0|1|1", 4));
}

TEST(TableMarks, AnotherKindOfTableIsADoubt) {
  EXPECT_TRUE(isDoubted(exerciseOf(ExerciseKind::table, "~p"), "p ~p\n1 0\n1 1\n0 1", "holds"));
  EXPECT_TRUE(isDoubted(exerciseOf(ExerciseKind::table, "p -> q", "CPL"),
                        "p q p->q\nT T T\nT F F\nF - T", "read"));
}

}  // namespace
}  // namespace paratab::test
