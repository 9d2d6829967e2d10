// Turns Python's arguments into the service's requests. The package's own files add the rest.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <optional>
#include <thread>

#include "prover/service/service.hpp"

namespace {

namespace py = pybind11;
namespace service = paratab::service;
using service::Option;
using service::Reply;

using Clock = std::chrono::steady_clock;
/// Ctrl-C still feels prompt, and a quick call never waits for the lock.
constexpr auto kPause = std::chrono::milliseconds(50);

/// Python lets a daemon thread run on while the process ends, and kills it when it wants the lock.
/// So the calls on such threads are stopped first, and the threads then wait for the end.
struct Shutdown {
  std::atomic<std::thread::id> endedBy;
  std::atomic<int> calls = 0;

  [[nodiscard]] bool stops(std::thread::id thread) const {
    return endedBy.load() != std::thread::id() && endedBy.load() != thread;
  }
};

Shutdown& shutdown() {
  static Shutdown one;
  return one;
}

void endOtherCalls() {
  shutdown().endedBy = std::this_thread::get_id();
  const py::gil_scoped_release released;
  while (shutdown().calls > 0) std::this_thread::sleep_for(std::chrono::milliseconds(1));
}

/// Lets go of the interpreter's lock for as long as it lives.
class Unlocking {
 public:
  Unlocking() {
    ++shutdown().calls;
    state_ = PyEval_SaveThread();
    waitIfStopped();
  }
  Unlocking(const Unlocking&) = delete;
  Unlocking& operator=(const Unlocking&) = delete;
  ~Unlocking() {
    waitIfStopped();
    PyEval_RestoreThread(state_);
    --shutdown().calls;
  }

 private:
  static void waitIfStopped() {
    if (!shutdown().stops(std::this_thread::get_id())) return;
    --shutdown().calls;
    for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
  }

  PyThreadState* state_;
};

/// Runs the service without the interpreter's lock. It takes the lock back now and then to let
/// Python handle its signals, and stops if a handler raises.
template <typename Work>
auto unlocked(const Work& work) {
  struct Watch {
    std::thread::id caller = std::this_thread::get_id();
    Clock::time_point next = Clock::now() + kPause;
    std::atomic<bool> hasRaised = false;
    std::optional<py::error_already_set> raised;
  } watch;
  const std::function<bool()> isCancelled = [&watch] {
    if (!watch.hasRaised && std::this_thread::get_id() == watch.caller &&
        Clock::now() > watch.next) {
      const py::gil_scoped_acquire locked;
      if (PyErr_CheckSignals() != 0) watch.raised.emplace();
      watch.hasRaised = watch.raised.has_value();
      watch.next = Clock::now() + kPause;
    }
    return watch.hasRaised || shutdown().stops(watch.caller);
  };
  std::optional<decltype(work(isCancelled))> result;
  try {
    const Unlocking unlocking;
    result = work(isCancelled);
  } catch (const service::Refusal&) {
    // A signal also ends the wait for a file to open.
    if (!watch.raised && PyErr_CheckSignals() != 0) throw py::error_already_set();
    if (!watch.raised) throw;
  }
  if (watch.raised) throw py::error_already_set(*watch.raised);
  return std::move(*result);
}

/// Text from a file or a file's name may not be UTF-8.
py::str textOf(const std::string& text) {
  return py::reinterpret_steal<py::str>(
      PyUnicode_DecodeUTF8(text.data(), static_cast<Py_ssize_t>(text.size()), "replace"));
}

struct Keyword {
  std::string name;
  const Option* option;
  std::vector<std::string_view> choices;

  [[nodiscard]] bool takesSeveral() const {
    return option->is(Option::list) ||
           (option->is(Option::operand) && option->type == Option::Type::text);
  }
};

/// A lone surrogate is let through, so that the service reports it with its place.
std::string bytesOf(py::handle text) {
  if (py::isinstance<py::bytes>(text)) return text.cast<std::string>();
  const auto bytes = py::reinterpret_steal<py::bytes>(
      PyUnicode_AsEncodedString(text.ptr(), "utf-8", "surrogatepass"));
  if (!bytes) throw py::error_already_set();
  return bytes;
}

std::string pathOf(py::handle path) {
  if (py::isinstance<py::str>(path) && PyUnicode_IS_ASCII(path.ptr()) != 0) return bytesOf(path);
  return py::module_::import("os").attr("fsencode")(path).cast<std::string>();
}

/// The name of a file to read. Bytes, an open file and a text with a line break are its content,
/// and go with the request.
std::string inputOf(service::Request& request, const Keyword& keyword, py::handle value) {
  const bool isOpen = py::hasattr(value, "read");
  if (!isOpen && !py::isinstance<py::bytes>(value) &&
      !(py::isinstance<py::str>(value) && value.contains("\n"))) {
    return pathOf(value);
  }
  // An open file keeps its name, since an assignment finds its logic from there.
  const py::object name = py::getattr(value, "name", py::none());
  request.files.emplace_back(
      py::isinstance<py::str>(name) ? pathOf(name) : "<" + keyword.name + ">",
      bytesOf(isOpen ? value.attr("read")() : value));
  return request.files.back().first;
}

void addValue(service::Request& request, const Keyword& keyword, py::handle value) {
  const Option::Type type = keyword.option->type;
  service::Setting setting{std::string(keyword.option->name)};
  const bool isText = py::isinstance<py::str>(value);
  if (type == Option::Type::flag) {
    if (!py::isinstance<py::int_>(value)) {
      throw py::type_error(keyword.name + " must be True or False");
    }
    setting.value = value.cast<bool>() ? "true" : "false";
  } else if (type == Option::Type::input) {
    setting.value = inputOf(request, keyword, value);
  } else if (type == Option::Type::logic && !isText && py::hasattr(value, "_reply") &&
             py::hasattr(value, "name")) {
    setting = value.attr("_reply").cast<const Reply&>().as(setting.name);
  } else if (type >= Option::Type::logic) {
    setting.value = pathOf(value);
  } else if (isText || (!keyword.option->is(Option::operand) && PyNumber_Check(value.ptr()) == 1 &&
                        !py::isinstance<py::bool_>(value))) {
    setting.value = bytesOf(py::str(value));
  } else {
    throw py::type_error(keyword.name + " cannot be " + Py_TYPE(value.ptr())->tp_name);
  }
  request.settings.push_back(std::move(setting));
}

class Command {
 public:
  explicit Command(std::string named) : name(std::move(named)), row(service::commandNamed(name)) {
    if (row == nullptr || row->help == nullptr) {
      throw py::value_error("no command is named " + name);
    }
    for (const Option* option : optionsOf(*row)) {
      std::string keyword(option->name);
      std::replace(keyword.begin(), keyword.end(), '-', '_');
      keywords.push_back({keyword, option, choicesOf(*row, *option)});
      if (keyword == "format") formats = keywords.back().choices;
    }
  }

  [[nodiscard]] Reply ask(const py::tuple& operands, const py::dict& named) const {
    service::Request request = requestOf(named);
    auto keyword = keywords.begin();
    for (const py::handle operand : operands) {
      keyword = std::find_if(keyword, keywords.end(),
                             [](const Keyword& each) { return each.option->is(Option::operand); });
      if (keyword == keywords.end()) {
        throw py::type_error(name + "() got too many positional arguments");
      }
      if (named.contains(keyword->name)) {
        throw py::type_error(name + "() got two values for '" + keyword->name + "'");
      }
      add(request, *keyword++, operand);
    }
    return unlocked([&](const auto& isCancelled) {
      return service::ask(std::move(request), isCancelled).save(isCancelled);
    });
  }

  [[nodiscard]] py::bytes write(const Reply& reply, const py::dict& layout) const {
    const service::Request changes = requestOf(layout);
    return unlocked(
        [&](const auto& isCancelled) { return reply.write(changes.settings, isCancelled); });
  }

  std::string name;
  const service::Command* row;
  std::vector<Keyword> keywords;
  std::vector<std::string_view> formats;

 private:
  static void add(service::Request& request, const Keyword& keyword, py::handle value) {
    if (value.is_none()) return;
    if (!keyword.takesSeveral() || py::isinstance<py::str>(value) ||
        py::isinstance<py::bytes>(value) || py::isinstance<py::dict>(value) ||
        !py::isinstance<py::iterable>(value)) {
      return addValue(request, keyword, value);
    }
    const std::size_t before = request.settings.size();
    for (const py::handle each : value) addValue(request, keyword, each);
    if (request.settings.size() > before) return;
    if (keyword.name != "problem") throw py::value_error(keyword.name + " is empty");
    // No problems have no results, as an empty file has none.
    request.files.emplace_back("<problem>", "");
    request.settings.push_back({"file", "<problem>"});
  }

  [[nodiscard]] service::Request requestOf(const py::dict& named) const {
    service::Request request{name};
    for (const auto& [key, value] : named) {
      const auto wanted = key.cast<std::string_view>();
      const auto keyword = std::find_if(keywords.begin(), keywords.end(),
                                        [&](const Keyword& each) { return each.name == wanted; });
      if (keyword != keywords.end()) {
        add(request, *keyword, value);
      } else if (wanted != "format") {
        throw py::type_error(name + "() got an unexpected keyword argument '" +
                             std::string(wanted) + "'");
      } else if (!value.is_none()) {
        request.settings.push_back({"format", py::str(value)});
      }
    }
    return request;
  }
};

py::tuple loadLogic(py::handle path, py::handle text) {
  const std::string name = pathOf(path);
  service::Request request{"logic", {{"logic", name}}};
  if (!text.is_none()) request.files.emplace_back(name, bytesOf(text));
  const Reply reply = unlocked(
      [&](const auto& isCancelled) { return service::ask(std::move(request), isCancelled); });
  return py::make_tuple(reply, textOf(reply.write()));
}

void raiseAs(py::handle error) {
  static py::handle type;
  type = error.inc_ref();
  py::register_local_exception_translator([](std::exception_ptr thrown) {
    try {
      std::rethrow_exception(std::move(thrown));
    } catch (const service::Refusal& refusal) {
      const service::Notice& why = refusal.notice;
      PyErr_SetObject(type.ptr(), type(textOf(why.text), textOf(why.message), textOf(why.file),
                                       why.line, why.column, static_cast<int>(why.status))
                                      .ptr());
    }
  });
}

void defineReply(py::module_& module) {
  py::class_<Reply>(module, "Reply")
      .def("__len__", &Reply::size)
      .def("at", &Reply::at)
      .def("status", [](const Reply& reply) { return static_cast<int>(reply.status()); })
      .def("row", &Reply::row)
      .def("notes",
           [](const Reply& reply) {
             py::list notes;
             for (const service::Notice& notice : reply.notices()) {
               const py::str note = textOf(
                   notice.status == service::Status::answered ? notice.message : notice.text);
               if (!notice.isReport) notes.append(note);
             }
             return notes;
           })
      .def("summary", [](const Reply& reply) {
        const service::Summary summary = reply.summary();
        return py::make_tuple(summary.verdict, summary.basis, summary.limit, summary.lines);
      });
}

}  // namespace

PYBIND11_MODULE(_service, module) {
  module.attr("VERSION") = PARATAB_VERSION;
  py::module_::import("atexit").attr("register")(py::cpp_function(endOtherCalls));
  defineReply(module);
  py::class_<Keyword>(module, "Option")
      .def_readonly("keyword", &Keyword::name)
      .def_readonly("choices", &Keyword::choices)
      .def_property_readonly("takes_several", &Keyword::takesSeveral)
      .def_property_readonly("is_operand",
                             [](const Keyword& each) { return each.option->is(Option::operand); })
      .def_property_readonly("is_required",
                             [](const Keyword& each) { return each.option->is(Option::required); })
      .def_property_readonly(
          "help", [](const Keyword& each) { return service::sentence("", each.option->help); })
      .def_property_readonly("type", [](const Keyword& each) {
        // In the order of the enumeration.
        constexpr std::array kNames{"flag",   "text",  "word",  "whole",
                                    "number", "logic", "input", "output"};
        return kNames.at(static_cast<std::size_t>(each.option->type));
      });
  py::class_<Command>(module, "Command")
      .def(py::init<std::string>())
      .def_readonly("name", &Command::name)
      .def_readonly("options", &Command::keywords)
      .def_readonly("formats", &Command::formats)
      .def_property_readonly(
          "help", [](const Command& command) { return service::sentence("", command.row->help); })
      .def("ask", &Command::ask)
      .def("write", &Command::write);
  module.def("command_names", [] {
    std::vector<std::string_view> names;
    for (const service::CommandRow& row : service::commands()) {
      if (row.get().help != nullptr) names.push_back(row.name);
    }
    return names;
  });
  module.def("load_logic", loadLogic);
  module.def("raise_as", raiseAs);
}
