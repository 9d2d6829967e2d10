#pragma once

#include "prover/service/calls/call.hpp"
#include "prover/service/writing/writer.hpp"

namespace paratab::service {

/// The layout that the call's options ask for, over the `usual` one for text. Throws InputError for
/// options that make no sense in this format.
Layout layoutOf(const Call& call, const Format& format, TextOptions usual);
ValueForm valueFormOf(const Call& call);

/// What follows the options where LaTeX quotes the command that made an answer. It is empty if that
/// is the problem as its one logic read it.
std::string operandFor(const Call& call, const ProblemText* source);

}  // namespace paratab::service
