#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

#include "calculus/support/diagnostic.hpp"

namespace paratab {

/// A fault in what the user gave.
class InputError : public std::exception, public Diagnostic {
 public:
  static constexpr std::size_t kNoOffset = std::string::npos;

  explicit InputError(Message reason, std::size_t byteOffset = kNoOffset,
                      Kind cause = Kind::badInput)
      : Diagnostic{std::move(reason), cause}, offset(byteOffset) {}
  explicit InputError(Diagnostic fault) : Diagnostic(std::move(fault)), offset(kNoOffset) {}

  static InputError tooLarge(const Message& reason, std::size_t byteOffset = kNoOffset) {
    return InputError(reason, byteOffset, Kind::tooLarge);
  }

  /// Fills `place` from `offset`, a position in `text`, whose first line has the given number.
  void locate(std::string_view text, std::size_t firstLine = 1);

  std::size_t offset;

 private:
  /// The words are made in output/messages.
  [[nodiscard]] const char* what() const noexcept override { return "bad input"; }
};

/// A fault in paratab, such as a result that the kernel rejects.
class InternalError : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

}  // namespace paratab
