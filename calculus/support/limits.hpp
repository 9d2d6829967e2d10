#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <string>
#include <string_view>

namespace paratab {

constexpr std::size_t kMaxProblemBytes = std::size_t{64} << 20U;
constexpr std::size_t kMaxBrackets = 100'000;
constexpr int kMaxExponent = 2000;
constexpr std::size_t kMaxFormulas = 20'000'000;
constexpr std::size_t kDefaultMaxLines = 100'000;
constexpr std::size_t kDefaultMaxRows = 100'000;
constexpr double kDefaultTimeout = 60;

// These throw InputError past a limit on input.
void requireProblemSize(std::size_t bytes);
void requireNesting(std::size_t brackets, std::size_t offset);
void requireExponent(int exponent);

/// `axioms` says that no derivation was found from a logic's axioms, and `extension` that an answer
/// would rest on a row which is not known to extend to all formulas. `steps` is no result's limit:
/// it only unwinds to `withinSteps`.
enum class Limit : std::uint8_t { none, lines, rows, time, axioms, extension, steps };
/// Unwinds a search that has run out of room or time.
struct LimitReached : std::exception {
  explicit LimitReached(Limit which) : limit(which) {}
  [[nodiscard]] const char* what() const noexcept override { return "a limit was reached"; }
  Limit limit;
};

}  // namespace paratab
