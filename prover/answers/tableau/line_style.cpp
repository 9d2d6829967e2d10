#include "prover/answers/tableau/line_style.hpp"

#include <algorithm>
#include <map>

#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "prover/answers/lines/aside.hpp"
#include "prover/answers/tableau/steps/shortcuts.hpp"

namespace paratab {
namespace {

constexpr std::array kSigns{Signs::before, Signs::after, Signs::priestBefore, Signs::none};

/// A way to write lines, and the number of rows that start with such a line.
struct Vote {
  Signs signs = Signs::before;
  WorldPlace place = WorldPlace::none;
  std::size_t rows = 0;
};

Vote voteOnSigns(Lexicon& lexicon, std::span<const TextRow> rows) {
  std::map<Signs, std::size_t> votes;
  std::size_t equations = 0;
  std::size_t pluses = 0;
  bool hasMark = false;
  for (const TextRow& row : rows) {
    const std::vector<Token> tokens = lexicon.tokensOf(row.text);
    const auto fits = [&](Signs signs) {
      const std::vector<Margin> margins = marginsAt(tokens);
      return std::any_of(margins.begin(), margins.end(), [&](const Margin& margin) {
        return claimAt(lexicon, Tokens(tokens).subspan(margin.length), signs, Atoms::known)
            .has_value();
      });
    };
    const auto* const signs = std::find_if(kSigns.begin(), kSigns.end(), fits);
    const bool isEquation = row.text.find(" = ") != std::string_view::npos ||
                            row.text.find(")=") != std::string_view::npos;
    if (signs != kSigns.end() && !isEquation) ++votes[*signs];
    // `p = T` is a line only above the marks of branches. Below them it is a value.
    if (signs != kSigns.end() && isEquation && !hasMark) ++equations;
    if (signs != kSigns.end() && *signs == Signs::priestBefore &&
        row.text.find('+') != std::string_view::npos) {
      ++pluses;
    }
    hasMark = hasMark || sensesIn(tokens).meets({Sense::closed, Sense::open});
    if (votes[Signs::before] > 2 && votes.size() == 1) break;
  }
  const Logic& logic = lexicon.logic();
  const bool mayBeUnsigned = logic.matrix.all.size() == 2 && logic.signature.isPrimitive(kNot);
  if (hasMark) votes[Signs::after] += equations;
  // Without a plus, a dash is a bullet.
  if (pluses == 0 || (mayBeUnsigned && votes[Signs::none] > 0)) {
    votes[Signs::none] += std::exchange(votes[Signs::priestBefore], 0);
  }
  if (!mayBeUnsigned || (!hasMark && votes[Signs::none] < 2)) votes[Signs::none] = 0;
  const Signs most = *std::max_element(kSigns.begin(), kSigns.end(),
                                       [&](Signs a, Signs b) { return votes[a] < votes[b]; });
  return {most, WorldPlace::none, votes[most]};
}

/// The rows that start with a formula at a world. Numbers that never repeat are those of lines.
std::size_t countLinesWithWorlds(Lexicon& lexicon, const std::vector<std::vector<Token>>& rows,
                                 Signs signs) {
  std::size_t count = 0;
  for (const std::vector<Token>& tokens : rows) {
    const std::vector<Margin> margins = marginsAt(tokens);
    const auto fits = [&](const Margin& margin) {
      const auto typed =
          claimAt(lexicon, Tokens(tokens).subspan(margin.length), signs, Atoms::known);
      return typed && !typed->claim.isArrow();
    };
    count += std::any_of(margins.begin(), margins.end(), fits) ? 1U : 0U;
  }
  const std::vector<std::string> names = std::exchange(lexicon.dialect.worldNames, {});
  const bool areWorlds = lexicon.dialect.worldPlace == WorldPlace::after || names.size() < count ||
                         (count > 0 && !isDigit(names[0][0])) ||
                         (count > 1 && names[1].starts_with(names[0] + "."));
  return areWorlds ? count : 0;
}

Vote voteOnWorlds(Lexicon& lexicon, std::span<const TextRow> rows) {
  std::vector<std::vector<Token>> tokens;
  for (const TextRow& row : rows) tokens.push_back(lexicon.tokensOf(row.text));
  Vote best;
  for (const WorldPlace place : {WorldPlace::after, WorldPlace::before}) {
    lexicon.dialect.worldPlace = place;
    for (const Signs signs : kSigns) {
      if (signs == Signs::none && !hasClassicalNegation(lexicon.logic())) continue;
      const std::size_t count = countLinesWithWorlds(lexicon, tokens, signs);
      if (count > best.rows) best = {signs, place, count};
    }
  }
  return best;
}

}  // namespace

void learnLineStyle(Lexicon& lexicon, const TextRows& rows) {
  // Each row is read once for each way of writing, and the first rows are enough for a vote.
  constexpr std::size_t kRowsLookedAt = 40;
  const auto first = std::span(rows).first(std::min(rows.size(), kRowsLookedAt));
  Dialect& dialect = lexicon.dialect;
  dialect.worldPlace = WorldPlace::none;
  Vote vote = voteOnSigns(lexicon, first);
  if (!lexicon.logic().needs.empty() && !lexicon.logic().textbook.empty()) {
    // A line with a world often starts like one without, so it need not win outright.
    const Vote withWorlds = voteOnWorlds(lexicon, first);
    if (withWorlds.rows > 0 && 2 * withWorlds.rows > vote.rows) vote = withWorlds;
  }
  dialect.signs = vote.signs;
  dialect.worldPlace = vote.place;
}

}  // namespace paratab
