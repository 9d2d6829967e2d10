#pragma once

#include "prover/service/writing/layout.hpp"

namespace paratab::service {

/// A call's answers as one text in one format, with all that goes around and between them.
class Manuscript {
 public:
  /// Throws InputError if the options do not suit the format.
  Manuscript(const Call& call, TextOptions usual);

  /// As Receiver::expect. Throws InputError if the format cannot hold that many answers.
  void expect(const std::function<std::size_t()>& count);
  /// Puts an answer's own text into it, with any notes on that. Any thread may call this.
  void write(Answer& answer) const;
  /// Takes the answers in order once they are written, and gives the text to append for each.
  std::string add(Answer& answer);
  /// The rest of the text.
  std::string finish();

  /// Whether an answer's value must be kept once it is written.
  [[nodiscard]] bool gathers() const { return gathers_ && (isOneOfSeveral_ || isGrid_); }
  /// A run without one result does not replace an earlier file. `lacksAnAnswer` tells of one that
  /// was never given.
  [[nodiscard]] bool isWorthKeeping(bool lacksAnAnswer) const;

 private:
  [[nodiscard]] const Catalogue& language() const;
  [[nodiscard]] Fragment fragmentOf(const Answer& answer) const;
  [[nodiscard]] Fragment writeInTime(Answer& answer) const;
  [[nodiscard]] std::string omissionOf(const Answer& answer, const Diagnostic& why) const;
  void addNotes(Answer& answer, const Fragment& fragment) const;
  std::string framed(std::string text, std::string_view separator);

  const Call* call_;
  const Writer* writer_;
  Layout layout_;
  bool isGrid_;
  bool gathers_;                 ///< The writer takes all the answers at once.
  bool isOneOfSeveral_ = false;  ///< Several results make up one document.

  std::vector<Answer> gathered_;
  bool hasText_ = false;
  bool hasResults_ = false;
  bool hasFailures_ = false;
};

}  // namespace paratab::service
