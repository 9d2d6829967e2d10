#pragma once

#include <map>

#include "calculus/notation/styles.hpp"

namespace paratab {

/// Where an answer puts a line's label.
enum class Signs : std::uint8_t {
  before,        ///< `T(p)`, `V p`
  priestBefore,  ///< `+ p`
  after,         ///< `p, +`, `p = T`
  none,          ///< `p`, `~p`
};

/// Where an answer puts a line's world.
enum class WorldPlace : std::uint8_t {
  none,
  after,   ///< `p, +0`, `¬p, 0`
  before,  ///< `1.1 T p`, `w: ¬p`
};

/// The notation of one answer, in which its feedback is written.
class Dialect : public PlainStyle {
 public:
  /// Hears how a connective was typed. The first spelling counts.
  void learn(const Connective& connective, std::string_view typed);

  [[nodiscard]] std::string symbol(const Connective& connective) const override;
  [[nodiscard]] std::string exponent(int value, bool tower) const override;
  [[nodiscard]] std::string ruleName(const Logic& logic, const RuleName& name) const override;
  [[nodiscard]] std::string label(const Labels& labels, const ValueSet& values) const override;
  [[nodiscard]] std::string line(const Logic& logic, const ValueSet& values,
                                 const std::string& formula, bool isInfix) const override;

  [[nodiscard]] std::string world(WorldId id) const override;
  [[nodiscard]] std::string textbookLine(const Logic& logic, const SignedFormula& claim,
                                         const std::string& formula, bool isInfix,
                                         LineForm form) const override;

  /// The number of the world with this name, in the order in which names are met. `w1` and `1` are
  /// one world. Throws InputError past the limit on worlds.
  WorldId worldNamed(const std::string& name);
  /// The world whose prefix is this one's without its last number.
  [[nodiscard]] std::optional<WorldId> worldAbove(WorldId id) const;

  Signs signs = Signs::before;
  WorldPlace worldPlace = WorldPlace::none;
  std::vector<std::string> worldNames;
  std::map<ValueSet, std::string> labelWords;  ///< Those that differ from the logic's own.

 private:
  std::map<std::string, std::string> symbols_;  ///< By the connective's name.
  bool isUnicode_ = false;
};

/// While one lives, this thread's dialects use typeset symbols, whatever the answer has. That suits
/// a front end which shows the answer itself typeset.
class Typesetting {
 public:
  Typesetting();
  Typesetting(const Typesetting&) = delete;
  Typesetting& operator=(const Typesetting&) = delete;
  ~Typesetting();

 private:
  bool before_;
};

}  // namespace paratab
