// The sections that give the connectives' tables.

#include <algorithm>

#include <map>
#include "calculus/loading/schema_grammar.hpp"
#include "calculus/loading/sections.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

struct Entry {
  std::vector<ValueSet> arguments;
  ValueSet result;
  std::string_view where;
};

struct Table {
  Op op;
  std::string_view where;
  std::size_t generation;
  std::vector<Entry> entries;
};

std::vector<Entry> readCells(SchemaReader& reader, std::string_view rest) {
  std::vector<Entry> cells;
  for (rest = trimmed(rest); !rest.empty();) {
    const std::string_view where = rest;
    cells.push_back({{}, reader.values(rest), where});
  }
  return cells;
}

Table readTable(const Source& source, const Section& section, const Logic& logic) {
  SchemaReader reader(source, logic);
  std::string_view rest = section.rest;
  Table table{reader.head(rest), section.rest, section.generation, {}};
  if (!rest.empty()) throw source.unexpected(rest, "the end of the line");
  const std::size_t arity = logic.signature[table.op].arity;
  std::vector<Entry> columns;
  for (const std::string_view line : section.body) {
    const std::size_t bar = line.find('|');
    if ((bar == std::string_view::npos && arity > 0) ||
        (bar == 0 && arity > 1 && columns.empty())) {
      if (!columns.empty()) {
        throw source.error(line, "put '|' between a row's arguments and its entries");
      }
      columns = readCells(reader, line.substr(bar + 1));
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
      throw source.error(line, "write " + std::to_string(wanted) + " value(s) before '|'" +
                                   (columns.empty() && arity > 1
                                        ? ", or put a row with the last argument's values above"
                                        : ""));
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
  if (connective.form == Connective::Form::infix) {
    return names[0] + " " + connective.ascii + " " + names[1];
  }
  return names.empty() ? connective.ascii : connective.ascii + "(" + joined(names, ", ") + ")";
}

/// Whether the entries are enough to fill the table. If any overlap, that shows later.
bool isWhole(const Table& table, const Logic& logic) {
  std::uint64_t missing = 1;
  for (std::size_t i = 0; i < logic.signature[table.op].arity; ++i) {
    missing *= static_cast<std::uint64_t>(logic.matrix.all.size());
  }
  for (const Entry& entry : table.entries) {
    std::uint64_t cells = 1;
    for (const ValueSet& values : entry.arguments) {
      cells *= static_cast<std::uint64_t>(values.size());
    }
    missing -= std::min(missing, cells);
  }
  return missing == 0;
}

using Cells = std::vector<std::optional<BlockMask>>;

/// The cells that the table gives.
Cells cellsOf(const Source& source, const Table& table, const Logic& logic) {
  const Matrix& matrix = logic.matrix;
  const std::size_t count = matrix.blocks.size();
  std::size_t size = 1;
  for (std::size_t i = 0; i < logic.signature[table.op].arity; ++i) size *= count;
  Cells filled(size);
  for (const Entry& entry : table.entries) {
    std::vector<BlockMask> arguments;
    for (const ValueSet& values : entry.arguments) arguments.push_back(matrix.blocksOf(values));
    for (const std::size_t cell : matrix.cellsWithin(arguments)) {
      if (filled[cell]) {
        throw source.error(entry.where, "the entry for " + cellName(logic, table.op, cell) +
                                            " is given twice: remove one");
      }
      filled[cell] = matrix.blocksOf(entry.result);
    }
  }
  return filled;
}

}  // namespace

void readTables(const Source& source, const std::vector<Section>& sections, Logic& logic) {
  // The latest file comes first. Below a whole table an older one is not even read, since it may
  // speak of other values.
  std::vector<const Section*> ordered;
  ordered.reserve(sections.size());
  for (const Section& section : sections) ordered.push_back(&section);
  std::stable_sort(ordered.begin(), ordered.end(), [](const Section* a, const Section* b) {
    return a->generation < b->generation;
  });
  std::vector<Table> tables;
  std::map<Op, std::size_t> lastOf;
  for (const Section* section : ordered) {
    std::string_view head = section->rest;
    const Op op = SchemaReader(source, logic).head(head);
    if (const auto last = lastOf.find(op); last != lastOf.end()) {
      if (tables[last->second].generation == section->generation) {
        throw source.error(section->rest,
                           logic.signature[op].ascii + " has two tables: remove one");
      }
      if (isWhole(tables[last->second], logic)) continue;
    }
    lastOf[op] = tables.size();
    tables.push_back(readTable(source, *section, logic));
    logic.signature[op].meaning = Connective::Meaning::table;
  }
  findBlocks(source, tables, logic.matrix);
  logic.matrix.tables.resize(logic.signature.size());
  std::map<Op, Cells> whole;
  for (const Table& table : tables) {
    const Cells cells = cellsOf(source, table, logic);
    Cells& filled = whole[table.op];
    filled.resize(cells.size());
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      if (!filled[cell]) filled[cell] = cells[cell];
    }
  }
  const Table* partial = nullptr;
  for (const Table& table : tables) {
    std::vector<BlockMask>& entries = logic.matrix.tables[table.op];
    entries.clear();
    for (const std::optional<BlockMask>& cell : whole[table.op]) {
      if (!cell) {
        throw source.error(table.where, "the table has no entry for " +
                                            cellName(logic, table.op, entries.size()) +
                                            ": add its row or column");
      }
      if (entries.emplace_back(*cell) == 0) partial = &table;
    }
  }
  if (partial == nullptr) return;
  constexpr std::size_t kMostTries = 20'000;
  logic.totalParts = logic.matrix.totalParts(kMostTries);
  if (!logic.totalParts) {
    throw source.error(partial->where,
                       "the empty entries leave too many sets of values to try: fill some in, or "
                       "use fewer values");
  }
  for (const Table& table : tables) {
    std::vector<BlockMask>& entries = logic.matrix.tables[table.op];
    for (std::size_t cell = 0; cell < entries.size(); ++cell) {
      if (entries[cell] != 0) continue;
      logic.matrix.gaps.emplace(table.op, cell);
      entries[cell] = logic.matrix.allBlocks();
    }
  }
}

}  // namespace paratab
