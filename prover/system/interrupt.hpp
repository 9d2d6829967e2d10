#pragma once

#include <string>

namespace paratab {

/// From here on, Ctrl-C removes unfinished files and ends the program, and a full disk quota is an
/// error rather than a signal.
void catchInterrupts();
/// False in a library, whose user's program has the signals.
bool catchesInterrupts();

/// While one of these lives, an interrupt first asks the work to stop, so that results on their
/// way out stay whole. If it has not stopped within a second, the program ends regardless.
class GentleStop {
 public:
  GentleStop();
  GentleStop(const GentleStop&) = delete;
  GentleStop(GentleStop&&) = delete;
  GentleStop& operator=(const GentleStop&) = delete;
  GentleStop& operator=(GentleStop&&) = delete;
  ~GentleStop();
};
/// Keeps that second from running out while a result is half written.
void setWriting(bool writing);

bool interrupted();

void removeOnInterrupt(const std::string& path);
void keepOnInterrupt(const std::string& path);

}  // namespace paratab
