#include <filesystem>
#include <map>
#include <regex>
#include <set>

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "prover/answers/review_report.hpp"
#include "prover/answers/tableau/hints.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

TEST(Catalogue, FillsGapsInAnyOrderAndChoosesPlurals) {
  const Catalogue catalogue("name = 100\nseen = %2: %1 %1[linha|linhas]\n");
  EXPECT_EQ(catalogue.word(message("seen", 1, "%1")), "%1: 1 linha");
  EXPECT_EQ(catalogue.word(message("seen", 2, message("name"))), "100: 2 linhas");
  EXPECT_EQ(catalogue.word(listOf(std::vector{message("name"), Message::of(7)})), "100; 7");
  EXPECT_EQ(catalogue.word(listOf(std::vector<Message>())), "");
  EXPECT_THROW(std::ignore = catalogue.word(message("unknown")), InternalError);
  EXPECT_THROW(std::ignore = catalogue.word(message("seen", 1)), InternalError);
}

/// The texts of the files below these folders whose names have this ending.
std::string textsBelow(const std::vector<std::string>& folders, const std::string& ending) {
  namespace fs = std::filesystem;
  std::string texts;
  for (const std::string& folder : folders) {
    for (const auto& file : fs::recursive_directory_iterator(fs::path(PARATAB_ROOT) / folder)) {
      if (!file.path().string().ends_with(ending)) continue;
      texts += projectFile(file.path().lexically_relative(PARATAB_ROOT).string());
    }
  }
  return texts;
}

using Sentences = std::map<std::string, std::string>;

/// A language's sentences as its files have them, with those of the web page.
Sentences sentencesIn(const std::string& language, const std::string& ending = ".messages") {
  const std::string text = textsBelow({"output/messages/" + language}, ending);
  Sentences sentences;
  for (const std::string_view line : splitLines(text)) {
    if (line.empty() || line.starts_with('#')) continue;
    const std::size_t equals = line.find(" = ");
    EXPECT_EQ(equals, line.find(' ')) << line;
    EXPECT_TRUE(sentences.emplace(line.substr(0, equals), line.substr(equals + 3)).second)
        << "a repeated key: " << line;
  }
  return sentences;
}

std::string groupOf(const std::string& key) {
  return key.substr(0, key.find('.'));
}

/// The quoted texts in some code that look like keys of the groups that these sentences have.
std::set<std::string> keysIn(std::string code, const Sentences& sentences) {
  std::set<std::string> groups;
  for (const auto& [key, sentence] : sentences) groups.insert(groupOf(key));
  const std::regex key("[a-z]+\\.(?!(tex|txt|csv|zip|toml)$)[a-z0-9-]+");
  std::replace(code.begin(), code.end(), '\'', '"');
  std::istringstream pieces(code);
  std::set<std::string> keys;
  for (std::string text; std::getline(pieces, text, '"');) {
    if (groups.contains(groupOf(text)) && std::regex_match(text, key)) keys.insert(text);
  }
  return keys;
}

TEST(Catalogue, HasExactlyTheKeysThatTheSourcesUse) {
  const Sentences all = sentencesIn("en");
  const Sentences pagesOwn = sentencesIn("en", "/interface.messages");
  const std::string page =
      textsBelow({"prover/web/page"}, ".js") + textsBelow({"prover/web/page"}, ".html");
  std::set<std::string> used = keysIn(textsBelow({"calculus", "output", "prover"}, "pp"), all);
  for (const std::string& key : used) EXPECT_FALSE(pagesOwn.contains(key)) << key;
  used.merge(keysIn(page, all));
  for (const std::string& key : used) EXPECT_TRUE(all.contains(key)) << key;
  for (const auto& [key, sentence] : all) {
    // The page builds some keys from their group, as in `kind.${kind}`.
    const bool isBuilt =
        pagesOwn.contains(key) && page.find("`" + groupOf(key) + ".$") != std::string::npos;
    EXPECT_TRUE(used.contains(key) || isBuilt) << key;
  }
}

TEST(Catalogue, EmbedsAndFindsEachSentenceButThoseOfThePage) {
  const std::vector<Message> terms(9, Message::of("term"));
  for (const std::string language : {"en", "pt"}) {
    const Catalogue& catalogue = *Catalogue::named(language);
    Sentences found = sentencesIn(language, "/interface.messages");
    for (const auto& [key, sentence] : catalogue.sentences()) {
      found.emplace(key, sentence);
      EXPECT_NO_THROW(std::ignore = catalogue.word({key, {}, terms})) << key;
    }
    EXPECT_EQ(found, sentencesIn(language));
  }
}

std::set<std::string> gapsOf(std::string_view sentence) {
  std::set<std::string> gaps;
  for (auto at = sentence.find('%'); at != std::string::npos; at = sentence.find('%', at + 1)) {
    gaps.emplace(sentence.substr(at, 2));
  }
  return gaps;
}

TEST(Catalogue, NoMessageLacksItsTranslation) {
  const Sentences english = sentencesIn("en");
  Sentences portuguese = sentencesIn("pt");
  // The page has a line on each logic, whose English is in the logic's own file.
  for (const std::string& name : builtInLogicNames()) {
    EXPECT_EQ(portuguese.erase("about." + name), name == "C1" ? 0 : 1) << name;
  }
  EXPECT_EQ(portuguese.size(), english.size());
  for (const auto& [key, sentence] : english) {
    ASSERT_TRUE(portuguese.contains(key)) << key;
    EXPECT_EQ(gapsOf(portuguese.at(key)), gapsOf(sentence)) << key;
    // Only a single word, or Latin, may be the same in both.
    if (std::regex_search(sentence, std::regex("[a-z] [a-z]")) && sentence != "Modus ponens") {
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

  for (const char* work :
       {"F(p | ~p)\nF(p)\nF(~p)\nT(p)\nx", "F(p | ~p)\nF(p)", "F(p | ~p)\nT(p)\nx",
        "F(p | ~p)\nF(p)\nF(~p)\nopen", "F(p | \nF(p", "F(p)\nx"}) {
    Review review = reviewOfProof(logic, RuleSet::derived, parseProblem(logic, "p | ~p"), work);
    review.hint = hintFor(review);
    const std::string report = reviewAsText(review, {});
    EXPECT_FALSE(std::regex_search(report, std::regex("[a-z]{2}"))) << report;
  }
}

}  // namespace
}  // namespace paratab::test
