#pragma once

#include "calculus/support/errors.hpp"
#include "prover/answers/lines/aside.hpp"

namespace paratab {

/// The worst that is wrong with an answer, as it was read.
enum class Worst : std::uint8_t { none, slip, mistake };

/// What became of the parts of an answer that are not its lines and values. A reader uses each
/// token, or hands it in here, where it is passed over or becomes a doubt. An answer with a doubt
/// has no final mark.
class Account {
 public:
  /// No more than this many errors or mistakes are told.
  static constexpr std::size_t kMostTold = 20;

  /// Work that could not be read. The error must have its place.
  void unread(InputError error);
  void unread(std::size_t row, const Message& why);
  /// What cannot spoil a right answer is a doubt only once the answer has `worst` in it.
  void doubt(const Message& why, std::size_t row = 0, Worst worst = Worst::none) {
    doubts_.push_back({why, row, worst});
  }
  void doubtIfFaulty(const Message& why, std::size_t row = 0) { doubt(why, row, Worst::mistake); }

  /// What is written beside a line or a value. An unknown word there may change its meaning.
  void besideWork(const Aside& aside, std::size_t row);
  /// A sentence that gives no line or value, once its reader has dealt with the formulas in it.
  void sentence(const Aside& aside, std::size_t row);
  /// Keeps words that may state a verdict or values.
  void keepProse(Tokens tokens, std::size_t row);

  /// Forgets all that is above this row, which belongs to an attempt that was given up.
  void passOverRowsAbove(std::size_t row);

  [[nodiscard]] const std::vector<InputError>& errors() const { return errors_; }
  /// Its tokens last only as long as their lexicon.
  std::vector<TokenRow> takeProse() { return std::move(prose_); }
  /// One of each kind, which is enough to tell the instructor where to look.
  [[nodiscard]] std::vector<Message> doubts(Worst worst) const;

 private:
  struct Doubt {
    Message why;
    std::size_t row;  ///< 0 if it is about the whole answer.
    Worst from;
  };

  std::vector<InputError> errors_;
  std::vector<TokenRow> prose_;
  std::vector<Doubt> doubts_;
};

}  // namespace paratab
