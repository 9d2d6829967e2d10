// Whether something that was stored for one assignment belongs to the one at hand. Marks,
// gradebooks and feedback all ask here.
#pragma once

#include <set>
#include <string>

#include "prover/course/setting/assignment.hpp"

namespace paratab {

/// One state of an assignment, which a correction changes.
struct Edition {
  std::string title;                ///< Empty if nobody chose one.
  std::set<std::string> exercises;  ///< A text for each, which differs for any other exercise.
};

enum class EditionRelation : std::uint8_t {
  same,     ///< One assignment, perhaps corrected or renamed.
  unclear,  ///< They share their title and too little else.
  other,
};

/// Two editions with equal exercises are the same assignment. Otherwise they must share their title
/// and half of the exercises of the shorter one. If nobody chose a title, they must share more than
/// half of the exercises of the longer one.
EditionRelation relationOf(const Edition& earlier, const Edition& later);

/// Whether the title is empty, or the one that paratab gives in some language.
bool isDefaultTitle(const std::string& title);

/// The assignment's edition as one word of digits, letters and dots.
std::string signatureOf(const Assignment& assignment);
EditionRelation relationOfSignatures(std::string_view earlier, std::string_view later);

}  // namespace paratab
