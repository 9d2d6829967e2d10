#include "support/oracle.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

namespace paratab::test {
namespace {

Values upTo(std::size_t end, std::size_t first = 0) {
  Values values(end - first);
  std::iota(values.begin(), values.end(), first);
  return values;
}

bool classically(const std::string& op, bool left, bool right) {
  if (op == "&") return left && right;
  return op == "|" ? left || right : !left || right;
}

/// Sections 4 and 5 of Coniglio and Toledo, with t_k as the value k + 1.
Values daCosta(std::size_t n, const Sample& sample, std::size_t node, const Values& v) {
  const std::size_t f = n + 1;
  const auto& [op, parts, text] = sample.nodes[node];
  if (parts.empty()) return upTo(f + 1);
  const std::size_t a = v[parts[0]];
  const auto isInconsistent = [f](std::size_t value) { return value != 0 && value != f; };
  if (op == "@") return {isInconsistent(a) ? f : 0};
  if (op == "~") {
    const std::size_t base = sample.contradicted(parts[0]);
    if (base != parts[0] && isInconsistent(v[base]) && v[base] >= 2) return {v[base] - 1};
    return isInconsistent(a) ? upTo(f) : Values{f - a};
  }
  if (sample.contradicted(node) != node && isInconsistent(a)) {
    return a == 1 ? Values{0} : upTo(f, 1);
  }
  if (!classically(op, a != f, v[parts[1]] != f)) return {f};
  return isInconsistent(a) || isInconsistent(v[parts[1]]) ? upTo(f) : Values{0};
}

/// An extension of mbC by axioms, as in Carnielli and Coniglio's book. A value is a snapshot of
/// A and ~A: T is (1, 0), t is (1, 1) and F is (0, 1). Each axiom strikes out the values that would
/// falsify it.
Values byAxioms(const std::string& axioms, const Sample& sample, std::size_t node,
                const Values& v) {
  const auto has = [&](const char* axiom) { return axioms.find(axiom) != std::string::npos; };
  const auto& [op, parts, text] = sample.nodes[node];
  if (parts.empty()) return upTo(3);
  const std::size_t a = v[parts[0]];
  if (op == "~") {
    if (a == 0) return {2};
    return upTo(a == 2 && has("cf") ? 1 : 2);
  }
  if (op == "@") {
    if (a == 1) return {2};
    if (has("ci ")) return {0};
    return upTo(has("ciw") || has("cl") ? 2 : 3);
  }
  const std::size_t b = v[parts[1]];
  if (has("cl") && sample.contradicted(node) != node && a == 1) return {0};
  if (!classically(op, a != 2, b != 2)) return {2};
  return upTo(has("ca") && a != 1 && b != 1 ? 1 : 2);
}

/// The logics whose values form a chain, from T down to F.
Values chain(const std::string& logic, const Sample& sample, std::size_t node, const Values& v) {
  const std::size_t f = logic == "CPL" ? 1 : 2;
  const auto& [op, parts, text] = sample.nodes[node];
  if (parts.empty()) return upTo(f + 1);
  const std::size_t a = v[parts[0]];
  if (op == "~") return {logic == "P1" && a == 1 ? 0 : f - a};
  if (op == "@") return {a == 0 || a == f ? 0 : f};
  const std::size_t b = v[parts[1]];
  if (logic == "Ciore" && a == 1 && b == 1) return {1};
  if (logic == "P1" || logic == "Ciore") return {classically(op, a != f, b != f) ? 0 : f};
  if (op != "->") return {op == "&" ? std::max(a, b) : std::min(a, b)};
  if (logic == "LFI1") return {a == f ? 0 : b};
  if (logic == "L3") return {b > a ? b - a : 0};
  if (logic == "RM3" && a < b) return {f};
  return {std::min(f - a, b)};
}

/// Kleene's weak tables: a formula with a part of the middle value has that value too.
Values weakKleene(const Sample& sample, std::size_t node, const Values& v) {
  const auto& [op, parts, text] = sample.nodes[node];
  if (parts.empty()) return upTo(3);
  const std::size_t a = v[parts.front()];
  const std::size_t b = v[parts.back()];
  if (a == 1 || b == 1) return {1};
  if (op == "~") return {2 - a};
  return {classically(op, a == 0, b == 0) ? 0U : 2U};
}

/// Dunn's relational semantics: a formula may be told true, and may be told false.
Values dunn(const Sample& sample, std::size_t node, const Values& v) {
  const auto& [op, parts, text] = sample.nodes[node];
  if (parts.empty()) return upTo(4);
  const auto valueOf = [](bool isTrue, bool isFalse) {
    return Values{(isTrue ? 0U : 2U) + (isFalse ? 1U : 0U)};
  };
  bool leftTrue = v[parts[0]] < 2;
  bool leftFalse = v[parts[0]] % 2 == 1;
  if (op == "~" || op == "->") std::swap(leftTrue, leftFalse);
  if (op == "~") return valueOf(leftTrue, leftFalse);
  const bool rightTrue = v[parts[1]] < 2;
  const bool rightFalse = v[parts[1]] % 2 == 1;
  return op == "&" ? valueOf(leftTrue && rightTrue, leftFalse || rightFalse)
                   : valueOf(leftTrue || rightTrue, leftFalse && rightFalse);
}

Semantics withoutConstants(const std::string& logic) {
  const auto below = [](std::size_t f) { return [f](std::size_t value) { return value < f; }; };
  const std::map<std::string, std::string> axioms{
      {"mbC", ""},  {"mbCciw", "ciw"}, {"mbCci", "ci "},    {"mbCcl", "cl"},
      {"bC", "cf"}, {"Ci", "ci cf"},   {"Cil", "ci cf cl"}, {"Cia", "ci cf ca"}};
  if (axioms.contains(logic)) return {std::bind_front(byAxioms, axioms.at(logic)), below(2)};
  if (logic == "FDE") return {dunn, below(2)};
  if (logic == "K3W" || logic == "PWK") return {weakKleene, below(logic == "PWK" ? 2 : 1)};
  if (logic == "Cila") return {std::bind_front(daCosta, 1), below(2)};
  if (logic[0] == 'C' && logic[1] <= '9') {
    const std::size_t n = std::stoul(logic.substr(1));
    return {std::bind_front(daCosta, n), below(n + 1)};
  }
  return {std::bind_front(chain, logic),
          below(logic == "CPL" || logic == "K3" || logic == "L3" ? 1 : 2)};
}

/// Counts the valuations that `admits` lets through, up to `most`.
std::size_t countFrom(const Semantics& semantics, const Sample& sample, Values& values,
                      std::size_t most,
                      const std::function<bool(std::size_t, std::size_t)>& admits) {
  if (values.size() == sample.nodes.size()) return 1;
  std::size_t count = 0;
  for (const std::size_t value : semantics.allowed(sample, values.size(), values)) {
    if (count >= most || !admits(values.size(), value)) continue;
    values.push_back(value);
    count += countFrom(semantics, sample, values, most, admits);
    values.pop_back();
  }
  return count;
}

std::size_t randomNode(Dice& dice, Sample& sample, std::size_t depth, std::size_t n, bool hasCirc) {
  if (depth == 0 || dice.oneIn(7)) return sample.make(std::string(1, "ppqqr"[dice.below(5)]));
  const std::size_t a = randomNode(dice, sample, depth - 1, n, hasCirc);
  const std::size_t shape = dice.below(13);
  if (shape < 2) return sample.make("~", {a});
  if (shape == 2) return sample.contradiction(a);
  if (shape == 3) return sample.make("&", {sample.make("~", {a}), a});
  if (shape == 4) return sample.power(a, 1 + dice.below(n + 1));
  if (shape == 5) {
    return hasCirc ? sample.make("@", {a})
                   : sample.make("&", {sample.power(a, 1), sample.power(a, 2)});
  }
  const std::size_t b = randomNode(dice, sample, depth - 1, n, hasCirc);
  if (shape == 6) return sample.make("&", {sample.power(a, 1), sample.power(b, 1)});
  return sample.make(std::array{"&", "|", "->"}[shape % 3], {a, b});
}

Sample sampleOf(Dice& dice, std::size_t mostNodes,
                const std::function<std::size_t(Sample&)>& formula) {
  for (;;) {
    Sample sample;
    for (std::size_t i = dice.below(4); i > 0; --i) sample.premises.push_back(formula(sample));
    sample.conclusion = formula(sample);
    if (sample.nodes.size() <= mostNodes) return sample;
  }
}

using Connectives = std::vector<std::pair<std::string, std::size_t>>;
const Connectives& matrixConnectives() {
  static const Connectives connectives{{"zero", 0}, {"~", 1}, {"&", 2}, {"->", 2}, {"pick", 3}};
  return connectives;
}

std::size_t randomMatrixNode(Dice& dice, Sample& sample, std::size_t depth) {
  if (depth == 0 || dice.oneIn(6)) return sample.make(dice.oneIn(2) ? "p" : "q");
  if (dice.oneIn(5)) {
    return sample.power(randomMatrixNode(dice, sample, depth - 1), 1 + dice.below(2));
  }
  if (dice.oneIn(6)) return sample.contradiction(randomMatrixNode(dice, sample, depth - 1));
  const auto& [op, arity] = matrixConnectives()[dice.below(matrixConnectives().size())];
  std::vector<std::size_t> parts;
  for (std::size_t i = 0; i < arity; ++i) {
    parts.push_back(randomMatrixNode(dice, sample, depth - 1));
  }
  return sample.make(op, parts);
}

Values randomEntry(Dice& dice, std::size_t valueCount) {
  Values entry = upTo(valueCount);
  dice.shuffle(entry);
  entry.resize(dice.oneIn(3) ? 2 : 1);
  return entry;
}

/// A kind of restriction: how a file writes it, and the source of a node that it restricts.
struct RestrictionShape {
  std::string source;
  std::string target;
  std::function<std::optional<std::size_t>(const Sample&, std::size_t)> sourceOf;
};

const std::vector<RestrictionShape>& restrictionShapes() {
  using Found = std::optional<std::size_t>;
  static const auto part = [](const Sample& sample, Found node, const std::string& op,
                              std::size_t index) -> Found {
    if (!node || sample.nodes[*node].op != op) return std::nullopt;
    return sample.nodes[*node].parts[index];
  };
  static const auto contradicted = [](const Sample& sample, Found node) -> Found {
    if (!node || sample.contradicted(*node) == *node) return std::nullopt;
    return sample.contradicted(*node);
  };
  static const auto lowered = [](const Sample& sample, Found node) {
    return contradicted(sample, part(sample, node, "~", 0));
  };
  static const std::vector<RestrictionShape> shapes{
      {"A", "A & ~A", contradicted},
      {"A", "A^1", lowered},
      {"A", "A^2", [](const Sample& s, std::size_t node) { return lowered(s, lowered(s, node)); }},
      {"~A", "A & ~A",
       [](const Sample& s, std::size_t node) {
         return contradicted(s, node) ? part(s, node, "&", 1) : std::nullopt;
       }},
      {"A", "~A", [](const Sample& s, std::size_t node) { return part(s, node, "~", 0); }},
      {"A", "~~A",
       [](const Sample& s, std::size_t node) { return part(s, part(s, node, "~", 0), "~", 0); }},
      {"A", "A & B", [](const Sample& s, std::size_t node) { return part(s, node, "&", 0); }},
      {"B", "A -> B", [](const Sample& s, std::size_t node) { return part(s, node, "->", 1); }}};
  return shapes;
}

bool has(const Values& values, std::size_t value) {
  return std::find(values.begin(), values.end(), value) != values.end();
}

std::string named(const Values& values, const std::string& separator) {
  std::string text;
  for (const std::size_t value : values) {
    text += (text.empty() ? "w" : separator + "w") + std::to_string(value);
  }
  return text;
}

}  // namespace

std::size_t Sample::make(const std::string& op, const std::vector<std::size_t>& parts) {
  std::string written = op;
  if (parts.size() == 1) written += nodes[parts[0]].text;
  if (parts.size() == 2) {
    written = "(" + nodes[parts[0]].text + " " + op + " " + nodes[parts[1]].text + ")";
  }
  if (parts.size() == 3) {
    written += "(" + nodes[parts[0]].text + ", " + nodes[parts[1]].text + ", " +
               nodes[parts[2]].text + ")";
  }
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (nodes[i].text == written) return i;
  }
  nodes.push_back({op, parts, written});
  return nodes.size() - 1;
}

std::size_t Sample::power(std::size_t base, std::size_t exponent) {
  // A sample this large is thrown away, and its text would double with each power.
  for (; exponent > 0 && nodes.size() < 40; --exponent) base = make("~", {contradiction(base)});
  return base;
}

std::size_t Sample::contradicted(std::size_t node) const {
  if (nodes[node].op != "&") return node;
  const Node& right = nodes[nodes[node].parts[1]];
  return right.op == "~" && right.parts[0] == nodes[node].parts[0] ? right.parts[0] : node;
}

std::string Sample::text() const {
  std::string written;
  for (std::size_t i = 0; i < signs.size(); ++i) {
    written += (i == 0 ? "{" : ", {") + named(signs[i], ",") + "}(" +
               nodes[i < premises.size() ? premises[i] : conclusion].text + ")";
  }
  if (!signs.empty()) return written;
  for (const std::size_t premise : premises) {
    written += (written.empty() ? "" : ", ") + nodes[premise].text;
  }
  written += " |- " + nodes[conclusion].text;
  for (const std::size_t other : otherConclusions) written += ", " + nodes[other].text;
  return written;
}

Semantics semanticsOf(const std::string& logic) {
  const Semantics plain = withoutConstants(logic);
  const auto allowed = [plain](const Sample& sample, std::size_t node, const Values& earlier) {
    // A constant has no parts, so the tables above take it for an atom.
    Values values = plain.allowed(sample, node, earlier);
    const std::string& op = sample.nodes[node].op;
    if (op == "$true" || op == "$false") {
      return Values{op == "$true" ? values.front() : values.back()};
    }
    return values;
  };
  return {allowed, plain.isDesignated};
}

bool isValid(const Semantics& semantics, const Sample& sample) {
  Values values;
  const auto admits = [&](std::size_t node, std::size_t value) {
    for (std::size_t i = 0; i < sample.signs.size(); ++i) {
      const bool isAbout =
          node == (i < sample.premises.size() ? sample.premises[i] : sample.conclusion);
      if (isAbout && !has(sample.signs[i], value)) return false;
    }
    if (!sample.signs.empty()) return true;
    if (semantics.isDesignated(value)) {
      return node != sample.conclusion && !has(sample.otherConclusions, node);
    }
    return std::find(sample.premises.begin(), sample.premises.end(), node) == sample.premises.end();
  };
  return countFrom(semantics, sample, values, 1, admits) == 0;
}

std::vector<Values> valuationsOf(const Semantics& semantics, const Sample& sample) {
  std::vector<Values> rows(1);
  for (std::size_t node = 0; node < sample.nodes.size(); ++node) {
    std::vector<Values> longer;
    for (const Values& row : rows) {
      for (const std::size_t value : semantics.allowed(sample, node, row)) {
        longer.emplace_back(row).push_back(value);
      }
    }
    rows = std::move(longer);
  }
  return rows;
}

std::size_t countValuations(const Semantics& semantics, const Sample& sample) {
  Values values;
  return countFrom(semantics, sample, values, SIZE_MAX,
                   [](std::size_t, std::size_t) { return true; });
}

Sample randomSample(Dice& dice, const std::string& logic, std::size_t mostNodes) {
  const bool isCn = logic[0] == 'C' && logic[1] <= '9';
  const std::size_t n = isCn ? std::stoul(logic.substr(1)) : 1;
  const bool hasCirc =
      !isCn && std::string("LP P1 FDE K3 L3 RM3 K3W PWK").find(logic) == std::string::npos;
  return sampleOf(dice, mostNodes, [&](Sample& sample) {
    return randomNode(dice, sample, 1 + dice.below(3), n, hasCirc);
  });
}

Sample withConstantsAndConclusions(Dice& dice, const Sample& sample) {
  const std::string constant = dice.oneIn(2) ? "$true" : "$false";
  Sample changed = sample;
  changed.nodes.clear();
  for (const Sample::Node& node : sample.nodes) {
    changed.make(node.op == "r" ? constant : node.op, node.parts);
  }
  while (!changed.premises.empty() && dice.oneIn(2)) {
    changed.otherConclusions.push_back(changed.premises.back());
    changed.premises.pop_back();
  }
  return changed;
}

Sample randomSampleForMatrix(Dice& dice, std::size_t mostNodes) {
  return sampleOf(dice, mostNodes, [&](Sample& sample) {
    return randomMatrixNode(dice, sample, 1 + dice.below(2));
  });
}

Sample withRandomSigns(Dice& dice, Sample sample, std::size_t valueCount) {
  while (sample.signs.size() <= sample.premises.size()) {
    sample.signs.push_back(dice.oneIn(3) ? upTo(valueCount) : randomEntry(dice, valueCount));
  }
  return sample;
}

RandomLogic randomLogic(Dice& dice, std::size_t valueCount, std::size_t restrictionCount) {
  const std::size_t designated = 1 + dice.below(valueCount - 1);
  std::string file = "logic Random\nvalues " + named(upTo(valueCount), " ") + "\ndesignated " +
                     named(upTo(designated), " ") +
                     "\nconnective zero constant\nconnective pick function 3\n";
  const std::array heads{"zero", "~A", "A & B", "A -> B", "pick(A, B, C)"};
  std::map<std::pair<std::string, Values>, Values> tables;
  for (std::size_t i = 0; i < heads.size(); ++i) {
    file += std::string("table ") + heads[i] + "\n";
    for (Values arguments(matrixConnectives()[i].second);;) {
      const Values& entry = tables[{matrixConnectives()[i].first, arguments}] =
          randomEntry(dice, valueCount);
      file += named(arguments, " ") + " | {" + named(entry, ", ") + "}\n";
      std::size_t place = 0;
      while (place < arguments.size() && ++arguments[place] == valueCount) arguments[place++] = 0;
      if (place == arguments.size()) break;
    }
  }
  // Restrictions may leave a formula no value at all. Half of them are on the patterns.
  struct Restriction {
    const RestrictionShape* shape;
    Values triggers;
    Values left;
  };
  std::vector<Restriction> restrictions;
  while (restrictions.size() < restrictionCount) {
    const auto& shapes = restrictionShapes();
    const auto& [shape, triggers, left] = restrictions.emplace_back(
        Restriction{&shapes[dice.below(dice.oneIn(2) ? 2 : shapes.size())],
                    randomEntry(dice, valueCount), randomEntry(dice, valueCount)});
    file += "restrictions\n{" + named(triggers, ", ") + "}(" + shape->source + ") => {" +
            named(left, ", ") + "}(" + shape->target + ")\n";
  }
  const auto allowed = [=](const Sample& sample, std::size_t node, const Values& earlier) {
    const Sample::Node& formula = sample.nodes[node];
    if (formula.op == "p" || formula.op == "q") return upTo(valueCount);
    Values arguments;
    for (const std::size_t part : formula.parts) arguments.push_back(earlier[part]);
    Values entry = tables.at({formula.op, arguments});
    for (const Restriction& restriction : restrictions) {
      const std::optional<std::size_t> source = restriction.shape->sourceOf(sample, node);
      if (!source || !has(restriction.triggers, earlier[*source])) continue;
      std::erase_if(entry, [&](std::size_t value) { return !has(restriction.left, value); });
    }
    return entry;
  };
  return {file, {allowed, [designated](std::size_t value) { return value < designated; }}};
}

}  // namespace paratab::test
