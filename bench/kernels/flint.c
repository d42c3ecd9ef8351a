/* The tasks of Kernels.java in FLINT. Prints the mean microseconds of each, after a first run. */
#include <stdio.h>
#include <time.h>

#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>

#define PRIME 1000000007

#define MEASURE(name, size, call)                                       \
  do {                                                                  \
    long runs = 0;                                                      \
    call;                                                               \
    double start = now();                                               \
    for (; now() - start < 1; runs++) call;                             \
    printf("%s%d %.1f\n", name, size, (now() - start) * 1e6 / runs);    \
  } while (0)

static flint_rand_t state;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static void solve(int size) {
  nmod_mat_t a, b, x;
  nmod_mat_init(a, size, size, PRIME);
  nmod_mat_init(b, size, 1, PRIME);
  nmod_mat_init(x, size, 1, PRIME);
  for (int i = 0; i < size; i++) {
    nmod_mat_entry(b, i, 0) = n_randint(state, PRIME);
    for (int j = 0; j < size; j++) nmod_mat_entry(a, i, j) = n_randint(state, PRIME);
  }
  MEASURE("solve", size, nmod_mat_solve(x, a, b));
}

static void polynomials(int degree) {
  nmod_poly_t a, b, result;
  nmod_poly_init(a, PRIME);
  nmod_poly_init(b, PRIME);
  nmod_poly_init(result, PRIME);
  mp_ptr nodes = _nmod_vec_init(degree + 1);
  for (int i = 0; i <= degree; i++) {
    nmod_poly_set_coeff_ui(a, i, 1 + n_randint(state, PRIME - 1));
    nmod_poly_set_coeff_ui(b, i, 1 + n_randint(state, PRIME - 1));
    nodes[i] = i + 1;
  }
  MEASURE("product", degree, nmod_poly_mul(result, a, b));
  if (degree == 1000) {
    MEASURE("polynomialGcd", degree, nmod_poly_gcd(result, a, b));
    MEASURE("interpolation", degree, nmod_poly_interpolate_nmod_vec(result, nodes, a->coeffs, degree + 1));
  }
}

static void integers(void) {
  fmpz_t a, b, result, modulus;
  fmpq_t fraction;
  fmpz_init(a);
  fmpz_init(b);
  fmpz_init(result);
  fmpq_init(fraction);
  fmpz_init_set_ui(modulus, PRIME);
  fmpz_pow_ui(modulus, modulus, 334);
  fmpz_randm(a, state, modulus);
  fmpz_randm(b, state, modulus);
  MEASURE("integerGcd", 10000, fmpz_gcd(result, a, b));
  fmpz_fdiv_q_2exp(a, a, 5100);
  fmpz_fdiv_q_2exp(b, b, 5100);
  fmpz_invmod(result, b, modulus);
  fmpz_mul(result, result, a);
  fmpz_mod(result, result, modulus);
  MEASURE("reconstruction", 10000, fmpq_reconstruct_fmpz(fraction, result, modulus));
}

int main(void) {
  flint_randinit(state);
  solve(20);
  solve(300);
  polynomials(100);
  polynomials(1000);
  polynomials(10000);
  integers();
  return 0;
}
