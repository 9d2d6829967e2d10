#pragma once

// The words that rosters and the platforms' exports use, in each language that paratab knows.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace paratab {

enum class Heading : std::uint8_t {
  id,
  name,
  givenName,
  familyName,
  email,
  group,
  status,
  grade,
  maximum,
  scale,
  feedback,
};

/// The headings that such a column may have, the surest first.
std::vector<std::string> headingsFor(Heading heading);
bool isKnownHeading(std::string_view text);
/// The same for two headings that differ only in case or accents.
std::string headingKey(std::string_view text);

/// Whether this is what Moodle puts before a participant's id, or in place of a hidden name.
bool isParticipantWord(std::string_view text);
/// Whether this labels a row that sums up the others.
bool isTotalWord(std::string_view text);

}  // namespace paratab
