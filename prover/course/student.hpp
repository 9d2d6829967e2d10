#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace paratab {

/// Someone on a roster, or the author of a submission. Any of the three may be empty.
struct Student {
  std::string name;
  std::string id;
  std::string email;

  [[nodiscard]] const std::string& label() const;
  [[nodiscard]] std::string labelWithId() const;
  /// What no two students of a roster may share.
  [[nodiscard]] std::string key() const { return id.empty() ? name + "\n" + email : id; }
};

/// Finds students by id, else by email, else by a name that may also be an id or an email.
class StudentIndex {
 public:
  explicit StudentIndex(const std::vector<Student>& students);
  /// Nothing if no student matches, or if several do. An id counts only if the names agree too,
  /// since a roster and a platform may number the same students differently.
  [[nodiscard]] std::optional<std::size_t> find(const Student& wanted) const;
  /// Whether a student with an id was found under a name that agrees only in part.
  [[nodiscard]] bool nameDiffers(const Student& wanted, std::size_t place) const;

 private:
  using Keys = std::map<std::string, std::set<std::size_t>>;
  std::vector<std::string> listedNames_;
  Keys ids_;
  Keys emails_;
  Keys names_;
  Keys fileNames_;
};

}  // namespace paratab
