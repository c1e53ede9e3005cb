// GMP called from C: the yardstick. With -DWITH_FLINT, the integers are FLINT's instead.
//   gmp WORK FROM TO REPEATS INPUT OUTPUT DIGITS THREADS
// Prints the seconds that one repeat of the timed work took and the process's peak memory in
// KiB, and writes the result to OUTPUT. GMP reads base 256 as raw bytes, and has one thread.
#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#ifdef WITH_FLINT
#include <flint/fmpz.h>
#ifndef FLINT_HAVE_FFT_SMALL
#error This FLINT lacks its vector transform, and would be no faster than GMP.
#endif
typedef fmpz_t Integer;
#else
typedef mpz_t Integer;
#endif

typedef struct {
  int from;
  int to;
  int threads;
  const char* input;
  size_t length;
  size_t digits;
  char* output;
  Integer integer;
} Task;

#ifdef WITH_FLINT
// FLINT's first call starts threads and builds the transform's tables, which GMP's has no need to.
static const int ALWAYS_WARMS_UP = 1;

static void setUp(Task* task) {
  flint_set_num_threads(task->threads);
  fmpz_init(task->integer);
}

static void tearDown(Task* task) { fmpz_clear(task->integer); }

static void parse(Task* task) { fmpz_set_str(task->integer, task->input, task->from); }

static void format(Task* task) { fmpz_get_str(task->output, task->to, task->integer); }
#else
static const int ALWAYS_WARMS_UP = 0;

static void setUp(Task* task) { mpz_init(task->integer); }

static void tearDown(Task* task) { mpz_clear(task->integer); }

static void parse(Task* task) {
  if (task->from < 256) {
    mpz_set_str(task->integer, task->input, task->from);
    return;
  }
  mp_limb_t* limbs = mpz_limbs_write(task->integer, (mp_size_t)(task->length / 8 + 2));
  const unsigned char* bytes = (const unsigned char*)task->input;
  mpz_limbs_finish(task->integer, mpn_set_str(limbs, bytes, task->length, 256));
}

static void format(Task* task) { mpz_get_str(task->output, task->to, task->integer); }
#endif

static void convert(Task* task) {
  parse(task);
  format(task);
}

// The precision, 3.33 bits a decimal digit, is that of the source.
static void fraction(Task* task) {
  mpf_t value;
  mp_exp_t exponent = 0;
  mpf_init2(value, (mp_bitcnt_t)((double)task->length * 3.3220) + 64);
  mpf_set_str(value, task->input, task->from);
  mpf_get_str(task->output, &exponent, task->to, task->digits, value);
  mpf_clear(value);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static char* readAll(const char* path, size_t* length) {
  FILE* file = fopen(path, "rb");
  if (file == NULL || fseek(file, 0, SEEK_END) != 0) abort();
  *length = (size_t)ftell(file);
  rewind(file);
  char* text = calloc(*length + 1, 1);
  if (text == NULL || fread(text, 1, *length, file) != *length) abort();
  fclose(file);
  return text;
}

// Not getrusage(), whose figure starts from the peak of the process that forked this one.
static long peakKiB(void) {
  FILE* status = fopen("/proc/self/status", "r");
  long peak = 0;
  char line[256];
  while (status != NULL && fgets(line, sizeof line, status) != NULL) {
    if (strncmp(line, "VmHWM:", 6) == 0) peak = strtol(line + 6, NULL, 10);
  }
  if (status != NULL) fclose(status);
  return peak;
}

int main(int count, char** words) {
  if (count < 9) return 2;
  void (*work)(Task*) = convert;
  if (strcmp(words[1], "parse") == 0) work = parse;
  if (strcmp(words[1], "format") == 0) work = format;
  if (strcmp(words[1], "fraction") == 0) work = fraction;
  const long repeats = strtol(words[4], NULL, 10);
  Task task = {.from = (int)strtol(words[2], NULL, 10), .to = (int)strtol(words[3], NULL, 10)};
  char* input = readAll(words[5], &task.length);
  task.input = input;
  task.digits = strtoul(words[7], NULL, 10);
  task.threads = (int)strtol(words[8], NULL, 10);
  task.output = malloc(8 * task.length + 64);
  setUp(&task);

  if (work == format) parse(&task);
  if (repeats > 1 || ALWAYS_WARMS_UP) work(&task);
  const double start = now();
  for (long repeat = 0; repeat < repeats; ++repeat) work(&task);
  printf("%.12f %ld\n", (now() - start) / (double)repeats, peakKiB());
  if (work == parse) format(&task);

  FILE* file = fopen(words[6], "wb");
  const int failed = file == NULL || fputs(task.output, file) < 0 || fclose(file) != 0;
  tearDown(&task);
  free(task.output);
  free(input);
  return failed;
}
