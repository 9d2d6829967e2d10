// The sections that name values and give their tables.

#include <algorithm>
#include <map>

#include "calculus/loading/schema_grammar.hpp"
#include "calculus/loading/sections.hpp"
#include "calculus/syntax/names.hpp"
#include "calculus/syntax/unicode.hpp"

namespace paratab {
namespace {

constexpr int kMaxValues = 2000;

int readNumber(SchemaReader& reader, std::string_view& rest, std::string_view then) {
  const std::string_view start = rest;
  const IndexSum sum = reader.sum(rest);
  if (!sum.isConstant() || sum.constant < 0) throw reader.source().unexpected(start, "a number");
  rest = trimmed(rest);
  if (!rest.starts_with(then))
    throw reader.source().unexpected(rest, "'" + std::string(then) + "'");
  rest.remove_prefix(then.size());
  return sum.constant;
}

std::string readNewName(const Source& source, std::string_view& rest, const Labels& labels) {
  const std::optional<Name> name = readValueName(rest);
  if (!name) throw source.unexpected(rest, "a name of letters and digits");
  if (labels.find(name->text)) {
    throw source.error(rest, name->text + " is already a value or a set: choose another name");
  }
  constexpr std::size_t kLongestName = 16;
  if (name->text.size() > kLongestName)
    throw source.error(rest, "use a name of at most 16 letters");
  for (const std::string_view reserved : {"close", "where", "x", "open"}) {
    if (name->text == reserved)
      throw source.error(rest, name->text + " is reserved: choose another name");
  }
  rest.remove_prefix(name->length);
  return name->text;
}

void skipSeparators(std::string_view& rest) {
  rest.remove_prefix(std::min(rest.find_first_not_of(" \t,"), rest.size()));
}

ValueSet readConstantLabel(SchemaReader& reader, std::string_view& rest) {
  const std::string_view start = rest;
  if (rest.starts_with('{') && trimmed(rest.substr(1)).starts_with('}')) {
    rest = trimmed(rest.substr(rest.find('}') + 1));
    return {};
  }
  const LabelSchema label = reader.label(rest);
  for (const LabelSchema::Range& range : label.ranges) {
    if (!range.first.isConstant() || !range.last.isConstant()) {
      throw reader.source().error(start, "only rules have index letters: write numbers or n here");
    }
  }
  return label.evaluate({});
}

struct Entry {
  std::vector<ValueSet> arguments;
  ValueSet result;
  std::string_view where;
};

struct Table {
  Op op;
  std::string_view where;
  std::vector<Entry> entries;
};

std::vector<Entry> readCells(SchemaReader& reader, std::string_view rest) {
  std::vector<Entry> cells;
  for (rest = trimmed(rest); !rest.empty();) {
    const std::string_view where = rest;
    cells.push_back({{}, readConstantLabel(reader, rest), where});
  }
  return cells;
}

Table readTable(const Source& source, const Section& section, const Logic& logic) {
  SchemaReader reader(source, logic);
  std::string_view rest = section.rest;
  Table table{reader.head(rest), section.rest, {}};
  if (!rest.empty()) throw source.unexpected(rest, "the end of the line");
  const std::size_t arity = logic.signature[table.op].arity;
  std::vector<Entry> columns;
  for (const std::string_view line : section.body) {
    const std::size_t bar = line.find('|');
    if (bar == std::string_view::npos && arity > 0) {
      if (!columns.empty())
        throw source.error(line, "put '|' between a row's arguments and its entries");
      columns = readCells(reader, line);
      continue;
    }
    std::vector<ValueSet> arguments;
    for (const Entry& cell :
         readCells(reader, line.substr(0, bar == std::string_view::npos ? 0 : bar))) {
      arguments.push_back(cell.result);
    }
    std::vector<Entry> cells = readCells(reader, line.substr(bar + 1));
    const std::size_t wanted = arity - (columns.empty() ? 0 : 1);
    if (arguments.size() != wanted) {
      throw source.error(line, "write " + std::to_string(wanted) + " value(s) before '|'");
    }
    const std::size_t width = std::max<std::size_t>(columns.size(), 1);
    if (cells.size() != width) {
      throw source.error(line, "this row has " + std::to_string(cells.size()) + " entries: write " +
                                   std::to_string(width) + ", with braces around a set of values");
    }
    for (std::size_t i = 0; i < width; ++i) {
      cells[i].arguments = arguments;
      if (!columns.empty()) cells[i].arguments.push_back(columns[i].result);
      table.entries.push_back(cells[i]);
    }
  }
  return table;
}

void findBlocks(const Source& source, const std::vector<Table>& tables, Matrix& matrix) {
  matrix.blocks = {matrix.all};
  refine(matrix.blocks, matrix.designated);
  for (const Table& table : tables) {
    for (const Entry& entry : table.entries) {
      refine(matrix.blocks, entry.result);
      for (const ValueSet& argument : entry.arguments) refine(matrix.blocks, argument);
      if (matrix.blocks.size() > kMaxBlocks) {
        throw source.error(entry.where,
                           "the tables tell more than 64 values apart, which is the limit");
      }
    }
  }
  std::sort(matrix.blocks.begin(), matrix.blocks.end());
  matrix.blockOfValue.resize(static_cast<std::size_t>(matrix.all.size()));
  for (std::size_t block = 0; block < matrix.blocks.size(); ++block) {
    for (const Value value : matrix.blocks[block].members()) {
      matrix.blockOfValue[static_cast<std::size_t>(value)] = static_cast<std::uint8_t>(block);
    }
  }
}

/// A cell of a table by its name, such as `&(T, F)`.
std::string cellName(const Logic& logic, Op op, std::size_t cell) {
  const Connective& connective = logic.signature[op];
  const std::size_t count = logic.matrix.blocks.size();
  std::vector<std::string> names(connective.arity);
  for (std::size_t i = names.size(); i-- > 0; cell /= count) {
    names[i] = logic.labels.name(logic.matrix.blocks[cell % count].first());
  }
  if (connective.form == Connective::Form::infix)
    return names[0] + " " + connective.ascii + " " + names[1];
  std::string list;
  for (const std::string& name : names) list += (list.empty() ? "" : ", ") + name;
  return list.empty() ? connective.ascii : connective.ascii + "(" + list + ")";
}

std::vector<BlockMask> fillTable(const Source& source, const Table& table, const Logic& logic) {
  const Matrix& matrix = logic.matrix;
  const std::size_t count = matrix.blocks.size();
  std::size_t size = 1;
  for (std::size_t i = 0; i < logic.signature[table.op].arity; ++i) size *= count;
  std::vector<BlockMask> filled(size);
  for (const Entry& entry : table.entries) {
    std::vector<std::size_t> cells{0};
    for (const ValueSet& argument : entry.arguments) {
      std::vector<std::size_t> longer;
      for (const std::size_t cell : cells) {
        for (std::size_t block = 0; block < count; ++block) {
          if (matrix.blocks[block].meets(argument)) longer.push_back((cell * count) + block);
        }
      }
      cells = std::move(longer);
    }
    for (const std::size_t cell : cells) {
      if (!entry.result.empty() && filled[cell] == 0) {
        filled[cell] = matrix.blocksOf(entry.result);
        continue;
      }
      throw source.error(entry.where,
                         "the entry for " + cellName(logic, table.op, cell) +
                             (entry.result.empty() ? " is empty: give it at least one value"
                                                   : " is given twice: remove one"));
    }
  }
  if (const auto missing = std::find(filled.begin(), filled.end(), 0); missing != filled.end()) {
    const auto cell = static_cast<std::size_t>(missing - filled.begin());
    throw source.error(table.where, "the table has no entry for " +
                                        cellName(logic, table.op, cell) +
                                        ": add its row or column");
  }
  return filled;
}

}  // namespace

void readValues(const Source& source, const Section& section, Logic& logic) {
  Labels& labels = logic.labels;
  SchemaReader reader(source, logic);
  std::string_view rest = section.rest;
  for (skipSeparators(rest); !rest.empty(); skipSeparators(rest)) {
    const std::string_view start = rest;
    const std::string name = readNewName(source, rest, labels);
    const auto known = static_cast<Value>(labels.values.size());
    if (known >= kMaxValues) throw source.error(start, "a logic has at most 2,000 values");
    if (!rest.starts_with('[')) {
      labels.values.push_back(name);
      continue;
    }
    rest.remove_prefix(1);
    const int first = readNumber(reader, rest, "..");
    const int size = readNumber(reader, rest, "]") - first + 1;
    if (size < 1 || known + size > kMaxValues) {
      throw source.error(start, "a family needs a member, and a logic has at most 2,000 values");
    }
    const auto earlier = labels.values;
    for (int i = 0; i < size; ++i) {
      labels.values.push_back(size == 1 ? name : name + std::to_string(first + i));
      if (std::find(earlier.begin(), earlier.end(), labels.values.back()) != earlier.end()) {
        throw source.error(start,
                           labels.values.back() + " is already a value: choose another name");
      }
    }
    labels.families.push_back({name, known, first, size});
  }
  if (labels.values.size() < 2) throw source.error(section.keyword, "list at least two values");
  logic.matrix.all = ValueSet::run(0, static_cast<Value>(labels.values.size()));
}

ValueSet readValueList(const Source& source, std::string_view rest, const Logic& logic) {
  SchemaReader reader(source, logic);
  ValueSet values;
  for (skipSeparators(rest); !rest.empty(); skipSeparators(rest))
    values |= readConstantLabel(reader, rest);
  if (values.empty()) throw source.unexpected(rest, "a value");
  return values;
}

void readNamedSet(const Source& source, const Section& section, Logic& logic) {
  std::string_view rest = section.rest;
  const std::string name = readNewName(source, rest, logic.labels);
  rest = trimmed(rest);
  if (!rest.starts_with('=')) throw source.unexpected(rest, "'=' and the set's values");
  const ValueSet values = readValueList(source, rest.substr(1), logic);
  logic.labels.sets.push_back({name, values});
}

void readTables(const Source& source, const std::vector<Section>& sections, Logic& logic) {
  std::vector<Table> tables;
  for (const Section& section : sections) {
    tables.push_back(readTable(source, section, logic));
    Connective& connective = logic.signature[tables.back().op];
    if (connective.meaning != Connective::Meaning::absent) {
      throw source.error(section.rest, connective.ascii + " has two tables: remove one");
    }
    connective.meaning = Connective::Meaning::table;
  }
  findBlocks(source, tables, logic.matrix);
  logic.matrix.tables.resize(logic.signature.size());
  for (const Table& table : tables) logic.matrix.tables[table.op] = fillTable(source, table, logic);
}

}  // namespace paratab
