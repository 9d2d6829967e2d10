#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace paratab {

enum class Platform : std::uint8_t { none, moodle, canvas };

/// Someone on a roster or in a gradebook, or the author of a submission. Any part may be empty.
struct Student {
  std::string name;
  std::string id;
  std::string email;
  /// The platform that gave out `id`, if one did.
  Platform platform = Platform::none;
  std::string alias{};  ///< The platform's name for them: a folder's, or the word before an id.
  std::string group{};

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
  /// Like `find`, but the name must have exactly the words of a listed name.
  [[nodiscard]] std::optional<std::size_t> findByName(const Student& wanted) const;
  /// Whether a student with an id was found under a name that agrees only in part.
  [[nodiscard]] bool nameDiffers(const Student& wanted, std::size_t place) const;

 private:
  using Places = std::set<std::size_t>;
  using Keys = std::map<std::string, Places>;

  static Places under(const Keys& keys, const std::string& key);
  [[nodiscard]] Places named(const std::string& name) const;
  [[nodiscard]] std::optional<std::size_t> onlyOne(Places places, const Student& wanted) const;

  std::vector<Student> students_;
  Keys ids_;
  Keys emails_;
  Keys names_;
  Keys fileNames_;
  Keys canvasNames_;
};

}  // namespace paratab
