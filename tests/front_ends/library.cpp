// Takes a command and its options as NAME VALUE pairs, and prints the library's JSON.

#include <iostream>
#include <paratab/paratab.hpp>

int main(int argc, char** argv) {
  paratab::api::Settings settings;
  for (int i = 2; i + 1 < argc; i += 2) settings.emplace_back(argv[i], argv[i + 1]);
  try {
    std::cout << write(paratab::api::ask(argv[1], settings), "json");
  } catch (const paratab::api::Error& error) {
    std::cerr << error.what() << "\n" << error.line << "\n" << error.column;
    return 1;
  }
}
