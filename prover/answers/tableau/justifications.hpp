#pragma once

#include "prover/answers/lines/aside.hpp"
#include "prover/answers/tableau/cells.hpp"

namespace paratab {

/// The lines that a remark beside a line cites, and the rule if it names one as the logic does.
TypedJustification justificationIn(Lexicon& lexicon, const Aside& remark);

/// What a remark or a sentence says of its branch, if anything.
Ending endingIn(const Aside& remark);

}  // namespace paratab
