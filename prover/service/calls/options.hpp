// The options that several commands share. A command declares any others in its own file.
#pragma once

#include "prover/service/command.hpp"

namespace paratab::service {

using Type = Option::Type;
using Options = std::vector<const Option*>;
using enum Option::Trait;

/// No count of lines or rows, and no number of seconds, may be larger.
constexpr double kLargestLimit = 1e9;

// Every command has these.
inline constexpr Option kFormat{"format", Type::word, "help.format", "", layout};
inline constexpr Option kOutput{
    .name = "output", .type = Type::output, .help = "help.output", .choices = "FILE", .alias = "o"};
inline constexpr Option kLanguage{"language", Type::word, "help.language", "en pt", layout};
/// The language of diagnostics and of the page's views alone.
inline constexpr Option kLocale{"locale", Type::text};

inline constexpr Option kProblem{"problem", Type::text, "help.problem", "", operand};
inline constexpr Option kFile{.name = "file",
                              .type = Type::input,
                              .help = "help.file",
                              .choices = "FILE",
                              .traits = unquoted,
                              .alias = "f",
                              .excludes = "problem"};
inline constexpr Option kMacros{"macros", Type::input, "help.macros", "FILE"};
/// Of the two problems of `A -||- B`, only the one with this position is meant.
inline constexpr Option kDirection{.name = "direction", .type = Type::whole, .most = 1};
/// The problem comes from an assignment, and must keep the meaning that it has there.
inline constexpr Option kStored{"stored", Type::flag};
/// The problem has no name and no comment.
inline constexpr Option kBare{"bare", Type::flag};
inline constexpr Option kTimeout{"timeout", Type::number, "help.timeout", "SECONDS", unquoted, "60",
                                 0,         kLargestLimit};
inline constexpr Option kWholeTimeout{
    "timeout", Type::number, "help.whole-timeout", "SECONDS", unquoted, "0", 0, kLargestLimit};
inline constexpr Option kJobs{"jobs", Type::whole, "help.jobs", "N", unquoted, "", 1, 1024, "j"};
inline constexpr Option kLogic{"logic", Type::logic, "help.logic", "LOGIC", 0, "C1"};
inline constexpr Option kRules{"rules", Type::word, "help.rules", "basic derived compact textbook"};
/// A logic that has only the compact rules gets those, whichever were asked for.
inline constexpr Option kAdaptRules{"adapt-rules", Type::flag};
inline constexpr Option kExpect{"expect", Type::word, "help.expect",
                                "valid invalid unsatisfiable satisfiable", unquoted};
inline constexpr Option kCertify{"certify", Type::flag, "help.certify"};
inline constexpr Option kMaxLines{"max-lines", Type::whole, "help.max-lines", "N", unquoted,
                                  "100000",    1,           kLargestLimit};
inline constexpr Option kValues{"values", Type::word, "help.values", "labels snapshots bivaluation",
                                0,        "labels"};

/// The answers are written together.
inline constexpr Option kGrid{"grid", Type::flag, "help.grid", "", layout};
inline constexpr Option kAscii{"ascii", Type::flag, "help.ascii", "", layout | unquoted};
inline constexpr Option kWidth{"width", Type::text, "help.width", "WIDTH", layout};
inline constexpr Option kHeight{"height", Type::text, "help.height", "LENGTH", layout};
inline constexpr Option kFontSize{.name = "font-size",
                                  .type = Type::word,
                                  .help = "help.font-size",
                                  .choices = "10 11 12",
                                  .traits = layout,
                                  .unit = "pt"};
inline constexpr Option kNoNumbers{"no-numbers", Type::flag, "help.no-numbers", "", layout};
inline constexpr Option kNoJustifications{"no-justifications", Type::flag, "help.no-justifications",
                                          "", layout};
inline constexpr Option kNoSharing{"no-sharing", Type::flag, "help.no-sharing", "", layout};
inline constexpr Option kBox{.name = "box",
                             .type = Type::flag,
                             .help = "help.box",
                             .traits = layout,
                             .excludes = "document"};
inline constexpr Option kDocument{"document", Type::flag, "help.document", "", layout};

/// A command's own options, and then those of the layout of a page, with `further` ones among them.
inline Options withLayout(Options own, const Options& further = {}) {
  own.insert(own.end(), {&kAscii, &kWidth, &kHeight, &kFontSize, &kLanguage});
  own.insert(own.end(), further.begin(), further.end());
  own.push_back(&kDocument);
  return own;
}

inline Options treeLayout() {
  return {&kNoNumbers, &kNoJustifications, &kNoSharing, &kBox};
}

/// The same for a command that answers each of some problems.
inline Options aboutProblems(Options own, const Options& further = {}) {
  own.insert(own.begin(), {&kProblem, &kFile, &kMacros, &kDirection, &kStored, &kTimeout, &kJobs});
  return withLayout(std::move(own), further);
}

}  // namespace paratab::service
