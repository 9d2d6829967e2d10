// A sign that is passed over may turn a statement round, as those of `R = W × W - {(0, 0)}` do. So
// whatever the reader does not use of a sentence that gives part of the model is a doubt.
#pragma once

#include "prover/answers/model/kripke/pieces.hpp"
#include "prover/answers/model/kripke/sketch.hpp"

namespace paratab {

/// Follows the reading of one sentence.
class Leftovers {
 public:
  /// No statement has taken the piece at this place in the row, which is a joint or an idle piece.
  void passOver(Pieces row, std::size_t at);
  /// The pieces of a clause end with the joint after it, if there is one. Once a justification
  /// has begun, only statements in signs still add to the model.
  void afterReadClause(const ModelSketch& clause, Pieces pieces, bool isRemark, bool isPastModel);
  void afterUnreadClause(Pieces pieces, bool isRemark);

  [[nodiscard]] bool mayChangeModel() const {
    return (statesModel_ && hasSign_) || (isInSigns_ && hasWord_);
  }

 private:
  void noteWords(Pieces pieces);

  bool statesModel_ = false;
  bool isInSigns_ = false;  ///< It states part of the model as a set, a pair or the like.
  bool hasSign_ = false;    ///< A sign, or a negation of something in brackets, is left over.
  bool hasWord_ = false;
  bool clauseHasSign_ = false;
  bool clauseDefines_ = false;
};

}  // namespace paratab
