# The compiler and libraries from conda-forge, for systems whose own packages do not serve.
name: paratab
channels: [conda-forge]
dependencies:
  - cxx-compiler
  - cmake
  - ninja
  - cadical
  - icu
  - libarchive
  - libboost-headers
  - libutf8proc
  - libxml2-devel
  - nlohmann_json
  - tomlplusplus
