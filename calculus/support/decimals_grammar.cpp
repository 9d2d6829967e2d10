#include <boost/spirit/home/x3/core/parse.hpp>
#include <boost/spirit/home/x3/numeric/real.hpp>
#include <cmath>

#include "calculus/support/decimals.hpp"
#include "calculus/support/words.hpp"

namespace paratab {

std::optional<double> takeDecimal(std::string_view& rest) {
  const char* at = rest.data();
  double value = 0;
  if (!boost::spirit::x3::parse(at, at + rest.size(), boost::spirit::x3::double_, value) ||
      !std::isfinite(value)) {
    return std::nullopt;
  }
  rest.remove_prefix(static_cast<std::size_t>(at - rest.data()));
  return value;
}

double leadingDecimal(std::string_view text) {
  text = trimmed(text);
  return takeDecimal(text).value_or(0);
}

std::optional<double> decimalIn(std::string_view text) {
  const std::optional<double> value = takeDecimal(text);
  return text.empty() ? value : std::nullopt;
}

}  // namespace paratab
