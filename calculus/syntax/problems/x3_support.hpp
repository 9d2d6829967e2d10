#pragma once

// Pieces shared by the X3 grammars. Only their source files include this.

#include <boost/spirit/home/x3.hpp>
#include <optional>
#include <string_view>
#include <type_traits>

#include "calculus/syntax/problems/formula_grammar.hpp"

namespace paratab::grammar {

namespace x3 = boost::spirit::x3;
using Iterator = const char*;

struct StateTag;

/// An X3 parser without an attribute. `Self::take(context, rest)` gives the bytes that it takes
/// from `rest`, or nothing if it fails there.
template <typename Self>
struct Step : x3::parser<Self> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  template <typename Context, typename RuleContext, typename Attribute>
  bool parse(Iterator& first, const Iterator& last, const Context& context, RuleContext& /*rule*/,
             Attribute& /*attribute*/) const {
    x3::skip_over(first, last, context);
    const std::optional<std::size_t> length =
        this->derived().take(context, {first, static_cast<std::size_t>(last - first)});
    first += length.value_or(0);
    return length.has_value();
  }

 private:
  friend Self;
  constexpr Step() = default;
};

/// The reader that `parsePrefix` put in the context.
template <typename Context>
auto& readerOf(const Context& context) {
  return x3::get<StateTag>(context).get();
}

inline std::optional<std::size_t> unlessZero(std::size_t length) {
  return length > 0 ? std::optional(length) : std::nullopt;
}

/// A terminal whose spellings are only known at run time. `Read` is a member function of the
/// reader, which gives the bytes that it took from the rest, or 0 if the terminal is not there.
template <auto Read>
struct Terminal : Step<Terminal<Read>> {
  template <typename Context>
  static std::optional<std::size_t> take(const Context& context, std::string_view rest) {
    return unlessZero((readerOf(context).*Read)(rest));
  }
};

/// A terminal that needs no reader: `Length` is a plain function of the rest. One of these is the
/// skipper, since X3's own character classes assert on bytes above 127.
template <auto Length>
struct Token : Step<Token<Length>> {
  template <typename Context>
  static std::optional<std::size_t> take(const Context& /*context*/, std::string_view rest) {
    return unlessZero(Length(rest));
  }
};

/// Calls a member function of the reader at this point, with the rest if it wants that.
template <auto Act>
struct Action : Step<Action<Act>> {
  template <typename Context>
  static std::optional<std::size_t> take(const Context& context, std::string_view rest) {
    if constexpr (std::is_invocable_v<decltype(Act), decltype(readerOf(context))>) {
      (readerOf(context).*Act)();
    } else {
      (readerOf(context).*Act)(rest);
    }
    return 0;
  }
};

/// The last of several alternatives: it throws the error of the reader's `source`. `what` is the
/// key of a message.
struct Expected : Step<Expected> {
  constexpr explicit Expected(const char* description) : what(description) {}

  template <typename Context>
  [[noreturn]] std::optional<std::size_t> take(const Context& context,
                                               std::string_view rest) const {
    throw readerOf(context).source.unexpected(rest, message(what));
  }

  const char* what;
};

constexpr auto kOpenBrace = x3::lit('{') | x3::lit("\\{");
constexpr auto kCloseBrace = x3::lit('}') | x3::lit("\\}");

/// An X3 rule with its definition.
template <typename Tag>
constexpr auto named(const char* name, const auto& definition) {
  return x3::rule<Tag>(name) = definition;
}

/// Parses a start of `text`, and gives the number of bytes taken, or 0 if the grammar fails.
template <auto FillerLength = fillerLength, typename Grammar, typename Reader>
std::size_t parsePrefix(std::string_view text, const Grammar& grammar, Reader& reader) {
  Iterator first = text.data();
  const bool matched = x3::phrase_parse(first, text.data() + text.size(),
                                        x3::with<StateTag>(std::ref(reader))[grammar],
                                        Token<FillerLength>(), x3::skip_flag::dont_post_skip);
  return matched ? static_cast<std::size_t>(first - text.data()) : 0;
}

}  // namespace paratab::grammar
