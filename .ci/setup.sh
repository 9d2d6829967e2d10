# shellcheck shell=bash disable=SC2034,SC2154
# Set-up shared by ./run, tests/run and .ci/run. They set `root`, and use the lists below.

build_packages=(g++ cmake ninja-build libboost-dev nlohmann-json3-dev libcadical-dev
  libtomlplusplus-dev libutf8proc-dev zlib1g-dev libxml2-dev libarchive-dev
  libicu-dev libbz2-dev liblzma-dev libzstd-dev nettle-dev)
test_packages=(libgtest-dev python3 python3-dev python3-jsonschema pybind11-dev cadical make parallel)
test_options=(-DPARATAB_TESTS=ON -DPARATAB_PYTHON=ON)
tex_packages=(texlive-latex-base texlive-latex-recommended texlive-latex-extra texlive-pictures
  texlive-science texlive-luatex texlive-publishers texlive-fonts-recommended poppler-utils)
web_packages=(emscripten)
sanitizer_packages=(clang-19 libclang-rt-19-dev)

# Installs those of the Debian packages that are missing. Elsewhere it only names them.
install_missing() {
  local package missing=() as_root=()
  if ! command -v apt-get >/dev/null; then
    [[ -e $root/build/CMakeCache.txt ]] ||
      echo "This needs your system's versions of these Debian packages: $*" >&2
    return
  fi
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  echo "Installing: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  as_root+=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  "${as_root[@]}" update </dev/null >&2 || true
  if ! "${as_root[@]}" install -y --no-install-recommends "${missing[@]}" </dev/null >/dev/null; then
    echo "Could not install them. As root, run: apt-get install ${missing[*]}" >&2
    return 1
  fi
}

# Whether a conda environment is active that was made from environment.yml.
has_conda_libraries() {
  [[ -e ${CONDA_PREFIX:-/nonexistent}/include/cadical.hpp ]]
}

# Gets what the program needs from apt, unless conda has it, and names the other way on failure.
install_build_packages() {
  has_conda_libraries || install_missing "${build_packages[@]}" || {
    echo "If your system lacks one of them, docs/scripting.md shows how to build with conda." >&2
    return 1
  }
}

# Builds a target in build/, passing any further arguments to CMake. It speaks only on failure.
build() (
  local target=$1 log=$root/build/build.log options=("${@:2}")
  mkdir -p "$root/build"
  # Two runs at once must not build over each other.
  if command -v flock >/dev/null; then
    exec 9>"$root/build/build.lock"
    flock 9
  fi
  if [[ ! -e $root/build/CMakeCache.txt ]] && command -v ninja >/dev/null; then
    options+=(-G Ninja)
  fi
  if has_conda_libraries; then options+=("-DCMAKE_PREFIX_PATH=$CONDA_PREFIX"); fi
  if ! {
    cmake -S "$root" -B "$root/build" ${options[@]+"${options[@]}"} &&
      cmake --build "$root/build" --target "$target" --parallel "$(getconf _NPROCESSORS_ONLN)"
  } </dev/null >"$log" 2>&1; then
    tail -n 40 "$log" >&2
    echo "The build failed; $log has all its output." >&2
    return 1
  fi
)

# Builds a target in a folder of build/, with these of Clang's sanitizers.
# Usage: build_sanitized FOLDER SANITIZERS TARGET
build_sanitized() {
  local flags="-O1 -w -gline-tables-only -D_GLIBCXX_ASSERTIONS -fsanitize=$2 -fno-sanitize-recover=all"
  cmake -S "$root" -B "$root/build/$1" -G Ninja -DCMAKE_CXX_COMPILER=clang++-19 -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_CXX_FLAGS="$flags" -DPARATAB_TESTS=ON -DPARATAB_FUZZ=ON -DPARATAB_STATIC=OFF >/dev/null
  cmake --build "$root/build/$1" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "$3" >&2
}
