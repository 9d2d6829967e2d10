#include <filesystem>
#include <regex>
#include <set>

#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "prover/answers/tableau/hints.hpp"
#include "prover/service/check.hpp"
#include "prover/service/formats.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

TEST(Catalogue, FillsGapsInAnyOrderAndChoosesPlurals) {
  const Catalogue catalogue("# a = comment\nseen = %2: %1 %1[linha|linhas]\nname = 100\n");
  EXPECT_EQ(catalogue.word(message("seen", 1, "%1")), "%1: 1 linha");
  EXPECT_EQ(catalogue.word(message("seen", 2, message("name"))), "100: 2 linhas");
  EXPECT_THROW(std::ignore = catalogue.word(message("unknown")), InternalError);
  EXPECT_THROW(std::ignore = catalogue.word(message("seen", 1)), InternalError);
}

/// The quoted texts in the sources that look like keys of one of these groups.
std::set<std::string> keysInSources(const std::set<std::string>& groups) {
  namespace fs = std::filesystem;
  const std::regex key("([a-z]+)\\.[a-z0-9-]+");
  std::set<std::string> keys;
  for (const char* folder : {"calculus", "output", "prover"}) {
    for (const auto& file : fs::recursive_directory_iterator(fs::path(PARATAB_ROOT) / folder)) {
      if (!file.path().string().ends_with("pp")) continue;
      std::istringstream source(projectFile(file.path().lexically_relative(PARATAB_ROOT).string()));
      std::smatch match;
      for (std::string text; std::getline(source, text, '"');) {
        constexpr std::size_t kLongestKey = 40;
        if (text.size() < kLongestKey && !text.ends_with(".tex") && !text.ends_with(".txt") &&
            std::regex_match(text, match, key) && groups.contains(match[1])) {
          keys.insert(text);
        }
      }
    }
  }
  return keys;
}

TEST(Catalogue, HasExactlyTheKeysThatTheSourcesUse) {
  std::set<std::string> defined;
  std::set<std::string> groups;
  for (const auto& [key, sentence] : Catalogue::english().sentences()) {
    defined.emplace(key);
    groups.emplace(key.substr(0, key.find('.')));
  }
  const std::set<std::string> used = keysInSources(groups);
  for (const std::string& key : used) EXPECT_TRUE(defined.contains(key)) << key;
  for (const std::string& key : defined) EXPECT_TRUE(used.contains(key)) << key;
}

std::set<std::string> gapsOf(std::string_view sentence) {
  std::set<std::string> gaps;
  for (auto at = sentence.find('%'); at != std::string::npos; at = sentence.find('%', at + 1)) {
    gaps.emplace(sentence.substr(at, 2));
  }
  return gaps;
}

TEST(Catalogue, NoMessageLacksItsTranslation) {
  const auto& english = Catalogue::english().sentences();
  const auto& portuguese = Catalogue::named("pt")->sentences();
  EXPECT_EQ(portuguese.size(), english.size());
  for (const auto& [key, sentence] : english) {
    ASSERT_TRUE(portuguese.contains(key)) << key;
    EXPECT_EQ(gapsOf(portuguese.at(key)), gapsOf(sentence)) << key;
    // Only a single word may be the same in both.
    if (std::regex_search(std::string(sentence), std::regex("[a-z] [a-z]"))) {
      EXPECT_NE(portuguese.at(key), sentence) << key;
    }
  }
}

TEST(Catalogue, AnotherLanguageLeavesNoEnglishInAReview) {
  // English in capitals stands in for a second language.
  std::string shouted;
  for (const auto& [key, sentence] : Catalogue::english().sentences()) {
    shouted += std::string(key) + " = ";
    for (const char c : sentence) {
      shouted += c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    }
    shouted += "\n";
  }
  const Catalogue catalogue(shouted);
  const Speaking speaking(catalogue);
  const Logic& logic = logicNamed("C1");
  const CheckRequest request = requestFor(logic, RuleSet::derived, parseProblem(logic, "p | ~p"));
  for (const char* work :
       {"F(p | ~p)\nF(p)\nF(~p)\nT(p)\nx", "F(p | ~p)\nF(p)", "F(p | ~p)\nT(p)\nx",
        "F(p | ~p)\nF(p)\nF(~p)\nopen", "F(p | \nF(p", "F(p)\nx"}) {
    Review review = proofsIn(work).at(0).review(request);
    review.hint = hintFor(review);
    const std::string report = formatNamed("text").review(review, {}).content;
    EXPECT_FALSE(std::regex_search(report, std::regex("[a-z]{2}"))) << report;
  }
}

}  // namespace
}  // namespace paratab::test
