// How an answer writes the lines of its tableau.
#pragma once

#include "prover/answers/lines/lexicon.hpp"

namespace paratab {

/// Gives the lexicon's dialect the signs, and the place for worlds, under which most rows start
/// with a line of the exercise.
void learnLineStyle(Lexicon& lexicon, const TextRows& rows);

}  // namespace paratab
