# The compiler and libraries from conda-forge, for systems whose own packages do not serve.
name: paratab
channels: [conda-forge]
dependencies:
  - cxx-compiler
  - cmake
  - ninja
  - cadical
  - cli11
  - expat
  - icu
  - libboost-headers
  - libutf8proc
  - minizip
  - nlohmann_json
  - tidy-html5
  - tomlplusplus
  - zlib
