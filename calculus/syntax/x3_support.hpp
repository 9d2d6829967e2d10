#pragma once

// Pieces shared by the X3 grammars. Only their source files include this.

#include <boost/spirit/home/x3.hpp>
#include <string_view>

#include "calculus/syntax/formula_grammar.hpp"

namespace paratab::grammar {

namespace x3 = boost::spirit::x3;
using Iterator = const char*;

struct StateTag;

/// The object that `x3::with<StateTag>` put in the context.
template <typename Context>
auto& stateOf(const Context& context) {
  return x3::get<StateTag>(context).get();
}

/// A terminal whose spellings are only known at run time. `read(state, rest)` gives the number
/// of bytes that it took from `rest`, or 0 if the terminal is not there.
template <typename Read>
struct Terminal : x3::parser<Terminal<Read>> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr explicit Terminal(Read function) : read(function) {}

  template <typename Context, typename RuleContext, typename Attribute>
  bool parse(Iterator& first, const Iterator& last, const Context& context, RuleContext& /*rule*/,
             Attribute& /*attribute*/) const {
    x3::skip_over(first, last, context);
    const std::size_t length =
        read(stateOf(context), std::string_view(first, static_cast<std::size_t>(last - first)));
    first += length;
    return length > 0;
  }

  Read read;
};

/// Runs `act(state, rest)` at this point of the input, and takes nothing from it.
template <typename Act>
struct Action : x3::parser<Action<Act>> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr explicit Action(Act function) : act(function) {}

  template <typename Context, typename RuleContext, typename Attribute>
  bool parse(Iterator& first, const Iterator& last, const Context& context, RuleContext& /*rule*/,
             Attribute& /*attribute*/) const {
    x3::skip_over(first, last, context);
    act(stateOf(context), std::string_view(first, static_cast<std::size_t>(last - first)));
    return true;
  }

  Act act;
};

/// The skipper. X3's own character classes assert on bytes above 127.
template <auto Length>
struct Filler : x3::parser<Filler<Length>> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  template <typename Context, typename RuleContext, typename Attribute>
  bool parse(Iterator& first, const Iterator& last, const Context& /*context*/,
             RuleContext& /*rule*/, Attribute& /*attribute*/) const {
    const std::size_t length =
        Length(std::string_view{first, static_cast<std::size_t>(last - first)});
    first += length;
    return length > 0;
  }
};

/// Parses a start of `text`, and gives the number of bytes taken, or 0 if the grammar fails.
template <auto FillerLength = fillerLength, typename Grammar, typename State>
std::size_t parsePrefix(std::string_view text, const Grammar& grammar, State& state) {
  Iterator first = text.data();
  const bool matched = x3::phrase_parse(first, text.data() + text.size(),
                                        x3::with<StateTag>(std::ref(state))[grammar],
                                        Filler<FillerLength>{}, x3::skip_flag::dont_post_skip);
  return matched ? static_cast<std::size_t>(first - text.data()) : 0;
}

}  // namespace paratab::grammar
