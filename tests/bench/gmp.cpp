// The peer for big numbers: the same steps as the polyexpr programs, in plain GMP. usage: bench_gmp power|factorial

#include <cstdio>
#include <string_view>

#include <gmp.h>

int main(int count, char** words) {
  mpz_t result;
  mpz_init_set_ui(result, 1);
  if (count > 1 && std::string_view(words[1]) == "power") {
    mpz_ui_pow_ui(result, 3, 300'000);
  } else {
    for (unsigned long factor = 2; factor <= 20'000; ++factor) {
      mpz_mul_ui(result, result, factor);
    }
  }
  mpz_out_str(stdout, 10, result);
  std::puts("");
  mpz_clear(result);
}
