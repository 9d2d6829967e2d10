// What an answer says of a Kripke model, statement by statement, with the worlds still as names.
#pragma once

#include <string>
#include <vector>

#include "calculus/proof/problem.hpp"
#include "calculus/semantics/frame.hpp"

namespace paratab {

/// The name of the world that the refutation is about, where the answer has no other for it.
constexpr std::string_view kRootName = "root";

/// The worlds that a phrase speaks of. With no names and no flags, it speaks of none.
struct WorldGroup {
  std::vector<std::string> names{};
  bool isAllBut = false;  ///< It has every world but those named.
  bool isOnly = false;    ///< What is said of it is denied of the other worlds.
  bool isRest = false;    ///< The worlds of which nothing else is said, as "elsewhere" are.
  bool hasSelf = false;
  bool hasFellows = false;  ///< As in "each other".

  bool refersBack = false;  ///< As "both" and "each" do, if several worlds have just been named.

  static WorldGroup all() { return {{}, true}; }
  [[nodiscard]] bool isNone() const {
    return names.empty() && !isAllBut && !isRest && !hasSelf && !hasFellows;
  }
};

/// What is said of a formula's value.
struct Truth {
  ValueSet values;
  /// The values if the word says only that the formula holds, or that it fails.
  ValueSet loosely;

  bool operator==(const Truth&) const = default;
};

/// Where a statement stands in its answer.
struct Standing {
  std::size_t row = 0;
  bool isRemark = false;  ///< It belongs to the justification, and so changes no stated value.
  bool isFormal = false;  ///< It is a set, a list or a table, which is never a remark.
  bool isSure = true;     ///< It can be held against its author.
};

struct ArrowStatement {
  enum class Kind : std::uint8_t {
    sees,
    doesNotSee,
    /// It sees no others. The forced pairs may have been left out of account.
    seesNoOthers,
  };

  Kind kind;
  WorldGroup from;
  WorldGroup to;
  bool isInSigns = false;
  Standing standing{};
};

struct ValueStatement {
  enum class Kind : std::uint8_t {
    states,
    outsideSet,  ///< The worlds are missing from a set such as `V(p)`.
    endsList,    ///< All that holds at the worlds has been listed.
  };

  Kind kind;
  std::optional<WorldGroup> where;
  FormulaId formula;  ///< kNoFormula stands for each atom.
  Truth truth;
  Standing standing{};
};

/// A clause that was not understood, and may hold part of the model.
struct UnreadClause {
  std::vector<FormulaId> atoms;
  bool speaksOfArrows = false;
  std::size_t worldsNamed = 0;
  Standing standing{};
};

struct ModelSketch {
  std::vector<std::string> mentioned;  ///< Worlds that are introduced by name.
  std::vector<std::string> listed;     ///< The members of `W`.
  std::vector<std::string> roots;
  std::vector<std::string> refuting;  ///< Where the conclusion is said to fail.
  bool saysOneWorld = false;
  bool mayBeMisread = false;    ///< A clause has another reading, which was not tried.
  bool hasLooseWorlds = false;  ///< A clause names worlds, and says nothing of them.
  bool hasLooseValue = false;   ///< A clause gives a value to nothing.
  std::vector<ArrowStatement> arrows;
  std::vector<ValueStatement> values;
  FrameConditions closedUnder;
  FrameConditions denied;
  std::vector<UnreadClause> unread;
};

}  // namespace paratab
