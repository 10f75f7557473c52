# All that building and testing polyexpr needs, for a Linux whose own packages do not fit. scripts/run uses it by itself.
name: polyexpr
channels:
  - conda-forge
  - nodefaults
dependencies:
  - cxx-compiler
  - cmake>=3.22
  - make
  - antlr=4.13.1 # the tool, which has to be of the runtime's version
  - antlr-cpp-runtime=4.13.1
  - libboost-devel
  - gmp
  - mpfr
  - fmt
  - nlohmann_json>=3.11
  - tomlplusplus
  - libutf8proc
  - cli11
  - libedit
  - catch2
