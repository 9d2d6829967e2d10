#include "prover/service/service.hpp"

#include <thread>

#include "calculus/findings/shown_table.hpp"
#include "calculus/findings/surveys.hpp"
#include "prover/service/calls/call.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

using service::ask;
using service::Refusal;
using service::Request;

/// The value of a request that has one result.
template <typename Value>
Value valueOf(Request request) {
  return ask(std::move(request)).as("").earlier->answers.at(0).as<Value>();
}

std::string refusalOf(const std::function<void()>& work) {
  try {
    work();
  } catch (const Refusal& refusal) {
    return refusal.notice.text;
  }
  return "no refusal";
}

Levels levelsOf(const std::string& text) {
  return valueOf<Levels>({"levels", {{"problem", text}, {"up-to", "4"}}});
}

TEST(Levels, AgreeWithEachLogicInTurn) {
  EXPECT_EQ(levelsOf("p^(3), p, ~p |- q").validUpTo, 3);
  EXPECT_FALSE(levelsOf("@p, p, ~p |- q").validInAll);
  EXPECT_EQ(levelsOf("@p, p, ~p |- q").verdicts, std::vector(4, Verdict::valid));
  Dice dice(10);
  for (int round = 0; round < 600; ++round) {
    const Sample sample = randomSample(dice, "C2", 18);
    const Levels levels = levelsOf(sample.text());
    ASSERT_EQ(levels.classical, isValid(semanticsOf("CPL"), sample));
    for (int n = 1; n <= 10; ++n) {
      const Logic& logic = logicNamed("C" + std::to_string(n));
      ASSERT_EQ(decide(logic, problemIn(logic, sample.text()), {}).verdict() == Verdict::valid,
                levels.validInAll || n <= levels.validUpTo)
          << n << ": " << sample.text();
    }
  }
}

TEST(Table, ThePapersTableOneHasARowForEachValue) {
  for (const int n : {2, 3, 9}) {
    std::string columns;
    for (int k = 0; k < n; ++k) {
      const std::string power = "p^" + std::to_string(k);
      columns += power + ", " + power + " & ~" + power + ", ";
    }
    const auto table = valueOf<ShownTable>({"table",
                                            {{"problem", "p"},
                                             {"logic", "C" + std::to_string(n)},
                                             {"columns", columns + "p^n, p^(n)"}}});
    ASSERT_EQ(table.rowCount(), n + 2);
    std::string row;
    for (std::size_t column = 0; column < 5; ++column) {
      row += table.logic().labels.text(table.entries()[table.cell(2, column)]) + " ";
    }
    EXPECT_EQ(row, "t1 I t0 T F ");
  }
}

TEST(Commands, OneValueIsWrittenInEveryFormatThatItsCommandOffers) {
  for (const char* name : {"prove", "decide", "derive", "table", "levels", "compare", "recover"}) {
    const service::Reply reply = ask({name, {{"problem", "rain |- ~~rain"}}});
    for (const std::string_view format :
         choicesOf(*service::commandNamed(name), service::kFormat)) {
      std::vector<service::Setting> layout{{"format", std::string(format)}};
      if (format == "csv" && name == std::string("compare")) layout.push_back({"grid"});
      EXPECT_TRUE(mentions(reply.write(layout), "rain")) << name << " " << format;
    }
  }
}

TEST(Commands, EveryOptionHasItsHelpAndATakeableUsualValue) {
  for (const service::CommandRow& row : service::commands()) {
    if (row.get().help == nullptr) continue;
    std::set<std::string_view> names;
    for (const service::Option* option : optionsOf(row.get())) {
      EXPECT_TRUE(names.insert(option->name).second) << row.name << " " << option->name;
      EXPECT_NE(service::sentence("pt", option->help), service::sentence("en", option->help));
      if (option->usual.empty() || !row.get().options[0]->usual.empty() ||
          row.get().options[0]->is(service::Option::required)) {
        continue;
      }
      EXPECT_NO_THROW(
          service::Settings(row.name, {{std::string(option->name), std::string(option->usual)}}));
    }
  }
}

TEST(Settings, AreCheckedAgainstTheirDeclarations) {
  const auto complaint = [](const char* command, std::vector<service::Setting> settings) {
    settings.push_back({"problem", "p"});
    return refusalOf([&] { ask({command, settings}); });
  };
  EXPECT_EQ(complaint("levels", {{"logic", "C2"}}), "unknown option --logic for levels");
  EXPECT_EQ(complaint("decide", {{"models", "1.5"}}),
            "--models cannot be '1.5': it is a whole number from 1 to 100000");
  EXPECT_TRUE(mentions(complaint("decide", {{"timeout", "nan"}}), "--timeout cannot be 'nan'"));
  EXPECT_EQ(complaint("prove", {{"lemmas"}, {"shortest"}}), "--lemmas excludes --shortest");
  EXPECT_EQ(complaint("prove", {{"lemmas"}, {"shortest"}, {"lemmas", "false"}}), "no refusal");
  EXPECT_EQ(complaint("compare", {{"countermodels"}, {"language", "pt"}}),
            "--countermodels precisa de --grid");
  const service::Reply reply = ask({"decide", {{"problem", "p"}}});
  EXPECT_TRUE(mentions(refusalOf([&] { std::ignore = reply.write({{"models", "2"}}); }),
                       "changes the result itself"));
}

TEST(Requests, AChangedLogicFileIsLoadedAgain) {
  const auto verdictWith = [](const char* parent) {
    const std::string base = std::string("logic Base\nextends ") + parent + "\n";
    return ask({"decide",
                {{"problem", "p | ~p"}, {"logic", "mine"}},
                {{"mine", "logic Mine\nextends base\n"}, {"base", base}},
                false})
        .summary()
        .verdict;
  };
  EXPECT_EQ(verdictWith("LP"), "valid");
  EXPECT_EQ(verdictWith("K3"), "invalid");
}

TEST(Requests, OpenNoFileUnlessTheyMay) {
  const std::string path = PARATAB_ROOT "/proofs/logic/four.logic";
  EXPECT_EQ(ask({"decide", {{"problem", "p * q |- p"}, {"logic", path}}}).summary().verdict,
            "valid");
  EXPECT_TRUE(
      mentions(refusalOf([&] { ask({"decide", {{"problem", "p"}, {"logic", path}}, {}, false}); }),
               "there is no logic or file"));
  EXPECT_TRUE(mentions(refusalOf([&] { ask({"check", {{"file", path}}, {}, false}); }),
                       "cannot be opened from here"));
}

TEST(Requests, SeveralProblemsKeepTheirOrderAndHaveNoOneVerdict) {
  Request request{"decide", {{"jobs", "3"}}};
  for (int i = 0; i < 3000; ++i) {
    request.settings.push_back({"problem", i % 7 == 0 ? "p |- ~~p" : "~~p |- p"});
  }
  const service::Reply reply = ask(request);
  ASSERT_EQ(reply.size(), 3000);
  for (std::size_t i = 0; i < reply.size(); ++i) {
    ASSERT_EQ(reply.at(i).summary().verdict, i % 7 == 0 ? "invalid" : "valid");
  }
  EXPECT_TRUE(
      mentions(refusalOf([&] { std::ignore = reply.summary(); }), "there are 3000 results"));
  EXPECT_TRUE(mentions(refusalOf([&] { ask(request, [] { return true; }); }), "limit"));
}

TEST(Requests, ThreadsSpeakEachInItsOwnLanguage) {
  std::string portuguese;
  std::thread other([&] {
    portuguese = refusalOf([] { ask({"prove", {{"problem", "p &"}, {"language", "pt"}}}); });
  });
  EXPECT_TRUE(
      mentions(refusalOf([] { ask({"prove", {{"problem", "p &"}}}); }), "line 1, column 4"));
  other.join();
  EXPECT_TRUE(mentions(portuguese, "linha 1, coluna 4"));
}

}  // namespace
}  // namespace paratab::test
