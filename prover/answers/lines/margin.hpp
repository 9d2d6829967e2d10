#pragma once

#include <map>
#include <optional>
#include <string>

#include "prover/answers/lines/tokens.hpp"

namespace paratab {

/// What stands before a line's content: drawn lines, bullets, and the line's name.
struct Margin {
  std::size_t length = 0;       ///< In tokens.
  std::optional<int> bullet{};  ///< The column of the last bullet.
  std::optional<int> start{};   ///< The column of the name.
  std::string name{};           ///< The `7` of `7a)`, or the `iv` of `(iv)`; plain.
  std::string path{};           ///< The `a` of `7a)`, or the `.1` of `7.1`.
};

/// The ways to read the margin at the start of the tokens, the longest first, down to an empty one.
/// A `*` or a `1` may be margin or content, which only what follows it can tell.
///
/// A name is such as `7.`, `(7)`, `7 -`, `7a)`, `7.1`, `iv.`, `b)`, `L7:` or `Step 7:`. In Lemmon's
/// `1,2 (7)` it is the last number.
std::vector<Margin> marginsAt(Tokens tokens);

/// Nothing unless the text is a number that a line could have.
std::optional<std::size_t> numberIn(std::string_view digits);

/// The numbers that the names of an answer's lines stand for.
class Numbering {
 public:
  /// Takes in the name of the next line. A letter has a number only if it counts on from the last.
  std::optional<std::size_t> numberFor(const std::string& name);
  /// The line that a number, or a name of an earlier line, cites.
  [[nodiscard]] std::optional<std::size_t> citedBy(const Token& token) const;

 private:
  std::map<std::string, std::size_t> letters_;
};

}  // namespace paratab
