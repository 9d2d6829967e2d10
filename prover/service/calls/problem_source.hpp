#pragma once

#include <list>

#include "prover/service/calls/call.hpp"

namespace paratab::service {

/// What to call a problem of the call, even one that cannot be read.
std::string nameOf(const Call& call, const ProblemText& text);

/// The problems that a request states, or those of its file, read only as they are needed.
class ProblemSource {
 public:
  explicit ProblemSource(const Call& call);

  /// Up to `most` problems, but only those that need no waiting once there is one. None at the end.
  std::vector<ProblemText> take(std::size_t most);
  /// How many problems there are, but at most 2. It may wait for input.
  std::size_t count();
  [[nodiscard]] bool isEmpty() const { return ready_.empty() && !file_; }
  /// Whether there is one text and no file.
  [[nodiscard]] bool isLone() const { return name_.empty() && ready_.size() == 1; }

  /// One problem, or two for `-||-`. Throws InputError with the place of the fault.
  [[nodiscard]] std::vector<Problem> parse(const Logic& logic, const ProblemText& text) const;

 private:
  void decodeMore(std::string_view bytes);
  /// Throws InputError for another tool's file. False if too little has been read to tell.
  bool checkFormat();
  void readMore();
  void splitOffLines();

  const Call* call_;
  const Macros* macros_;
  std::string name_;  ///< Empty unless there is a file.
  std::function<std::string()> file_;
  std::string undecoded_;
  bool afterReturn_ = false;
  std::string pending_;  ///< Decoded, but not yet a whole line.
  std::size_t searched_ = 0;
  std::size_t nextLine_ = 1;
  bool isDropping_ = false;
  std::optional<bool> isTptp_;
  bool isFormatChecked_ = false;
  std::list<ProblemText> ready_;
};

}  // namespace paratab::service
