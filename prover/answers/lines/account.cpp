#include "prover/answers/lines/account.hpp"

#include <algorithm>

#include "calculus/support/unicode.hpp"

namespace paratab {
namespace {

Message unknownWord(const Aside& aside, std::size_t row) {
  // A longer word is quoted only this far, to keep the message to one line.
  constexpr std::size_t kLongest = 40;
  return message("doubt.unknown-word", printable(aside.unknown.substr(0, kLongest)), row);
}

}  // namespace

void Account::unread(InputError error) {
  if (errors_.size() == kMostTold) return doubt(message("doubt.unreadable"), error.place.line);
  errors_.push_back(std::move(error));
}

void Account::unread(std::size_t row, const Message& why) {
  InputError error(why);
  error.place.line = row;
  unread(std::move(error));
}

void Account::besideWork(const Aside& aside, std::size_t row) {
  if (!aside.unknown.empty()) {
    doubt(unknownWord(aside, row), row, aside.isExplanation ? Worst::mistake : Worst::none);
  }
  sentence(aside, row);
}

void Account::sentence(const Aside& aside, std::size_t row) {
  if (!aside.unknown.empty() && !aside.mentions.empty() && !aside.isExplanation) {
    doubtIfFaulty(unknownWord(aside, row), row);
  }
  if (aside.means(Sense::elsewhere)) doubtIfFaulty(message("doubt.elsewhere", row), row);
}

void Account::keepProse(Tokens tokens, std::size_t row) {
  const auto isWordy = [](const Token& token) {
    return (token.kind == Token::Kind::word && token.text.size() > 1) ||
           token.kind == Token::Kind::atom;
  };
  if (std::any_of(tokens.begin(), tokens.end(), isWordy)) {
    prose_.push_back({{tokens.begin(), tokens.end()}, row});
  }
}

void Account::passOverRowsAbove(std::size_t row) {
  std::erase_if(errors_, [row](const InputError& error) { return error.place.line < row; });
  std::erase_if(prose_, [row](const TokenRow& phrase) { return phrase.row < row; });
  std::erase_if(doubts_, [row](const Doubt& doubt) { return doubt.row > 0 && doubt.row < row; });
}

std::vector<Message> Account::doubts(Worst worst) const {
  std::vector<Message> all;
  if (!errors_.empty()) all.push_back(message("doubt.unreadable"));
  for (const Doubt& doubt : doubts_) {
    const auto isAlike = [&](const Message& other) { return other.key == doubt.why.key; };
    if (worst >= doubt.from && std::none_of(all.begin(), all.end(), isAlike)) {
      all.push_back(doubt.why);
    }
  }
  return all;
}

}  // namespace paratab
