#include "prover/system/interrupt.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <climits>
#include <csignal>
#include <string_view>

namespace paratab {
namespace {

/// All that the handler touches. It may not allocate or lock.
struct State {
  struct Draft {
    std::atomic<bool> inUse;
    std::array<char, PATH_MAX> path;
  };
  std::atomic<bool> isCatching;
  std::atomic<bool> interrupted;
  std::atomic<bool> gentle;
  std::atomic<bool> writing;
  std::array<Draft, 4> drafts;
};

State& state() {
  static constinit State shared{};
  return shared;
}

void onSignal(int signal) {
  const bool first = !state().interrupted.exchange(true);
  if (state().gentle && (first || (signal == SIGALRM && state().writing))) {
    ::alarm(1);
    return;
  }
  for (const State::Draft& draft : state().drafts) {
    if (draft.inUse) ::unlink(draft.path.data());
  }
  constexpr std::string_view kMessage = "paratab: interrupted\n";
  [[maybe_unused]] const ssize_t written = ::write(2, kMessage.data(), kMessage.size());
  constexpr int kInterruptedStatus = 130;
  ::_exit(kInterruptedStatus);
}

}  // namespace

void catchInterrupts() {
  state().isCatching = true;
  struct sigaction action{};
  action.sa_handler = onSignal;
  for (const int signal : {SIGINT, SIGTERM, SIGALRM}) ::sigaction(signal, &action, nullptr);
  // Under nohup a hangup is meant to pass unnoticed.
  if (struct sigaction before{};
      ::sigaction(SIGHUP, nullptr, &before) == 0 && before.sa_handler != SIG_IGN) {
    ::sigaction(SIGHUP, &action, nullptr);
  }
  action.sa_handler = SIG_IGN;
  for (const int signal : {SIGPIPE, SIGXFSZ}) ::sigaction(signal, &action, nullptr);
}

GentleStop::GentleStop() {
  state().gentle = true;
}

GentleStop::~GentleStop() {
  state().gentle = false;
}

void setWriting(bool writing) {
  state().writing = writing;
}

bool catchesInterrupts() {
  return state().isCatching;
}

bool interrupted() {
  return state().interrupted;
}

void removeOnInterrupt(const std::string& path) {
  if (!catchesInterrupts()) return;
  for (State::Draft& draft : state().drafts) {
    if (draft.inUse || path.size() >= draft.path.size()) continue;
    draft.path[path.copy(draft.path.data(), path.size())] = '\0';
    draft.inUse = true;
    return;
  }
}

void keepOnInterrupt(const std::string& path) {
  for (State::Draft& draft : state().drafts) {
    if (draft.inUse && path == draft.path.data()) draft.inUse = false;
  }
}

}  // namespace paratab
