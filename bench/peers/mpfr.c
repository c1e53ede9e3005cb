// MPFR's functions and GMP's product, called from C.
//   mpfr WORK DIGITS REPEATS INPUT OUTPUT
// INPUT has one decimal number, or two for `mul`. Prints the seconds that one repeat took, and
// writes the result to OUTPUT: a function's to DIGITS places, and a product in hexadecimal.
#include <stdio.h>  // before mpfr.h, which then declares its functions on files
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "mpfr.h"

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double multiply(long repeats, FILE* input, FILE* output) {
  mpz_t left, right, product;
  mpz_inits(left, right, product, NULL);
  mpz_inp_str(left, input, 10);
  mpz_inp_str(right, input, 10);
  mpz_mul(product, left, right);
  const double start = now();
  for (long repeat = 0; repeat < repeats; ++repeat) mpz_mul(product, left, right);
  const double seconds = now() - start;
  mpz_out_str(output, 16, product);
  mpz_clears(left, right, product, NULL);
  return seconds;
}

static double evaluate(const char* name, long digits, long repeats, FILE* input, FILE* output) {
  int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t) = mpfr_exp;
  if (strcmp(name, "ln") == 0) function = mpfr_log;
  if (strcmp(name, "sin") == 0) function = mpfr_sin;
  if (strcmp(name, "atan") == 0) function = mpfr_atan;
  mpfr_t argument, result;
  mpfr_inits2((mpfr_prec_t)((double)digits * 3.32193) + 64, argument, result, NULL);
  mpfr_inp_str(argument, input, 10, MPFR_RNDN);
  // This one fills MPFR's caches of constants.
  function(result, argument, MPFR_RNDN);
  const double start = now();
  for (long repeat = 0; repeat < repeats; ++repeat) function(result, argument, MPFR_RNDN);
  const double seconds = now() - start;
  mpfr_fprintf(output, "%.*RNf", (int)digits, result);
  mpfr_clears(argument, result, NULL);
  return seconds;
}

int main(int count, char** words) {
  if (count < 6) return 2;
  const long digits = strtol(words[2], NULL, 10);
  const long repeats = strtol(words[3], NULL, 10);
  FILE* input = fopen(words[4], "r");
  FILE* output = fopen(words[5], "w");
  if (input == NULL || output == NULL) abort();
  const double seconds = strcmp(words[1], "mul") == 0
                             ? multiply(repeats, input, output)
                             : evaluate(words[1], digits, repeats, input, output);
  printf("%.12f\n", seconds / (double)repeats);
  fclose(input);
  return fclose(output) != 0;
}
