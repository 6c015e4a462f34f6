/* Calls the real nerode-cli. Each test runs in a fresh folder that holds these files:
 *
 *   nfa.nerode        words over a and b that end with ab; three states, p q r
 *   regex.nerode      the same language, as an expression
 *   linear.nerode     the same language, as a right-linear grammar
 *   finite.nerode     just ab, as a partial DFA of three states
 *   nested.nerode     aⁿbⁿ, as a grammar, with the useless symbols V and U
 *   blow-up.nerode    an expression whose minimal DFA has 1024 states
 *   broken.nerode     an expression with a stray bracket at 2:3 */
#pragma once

#include <json-glib/json-glib.h>

#define ANSWERED 0
#define DIFFERENT 1
#define BAD_INPUT 2
#define LIMIT 3

typedef struct {
  const char *const *arguments;
  const char *input;       /* standard input; empty if NULL */
  const char *locale;      /* LC_ALL, if not NULL */
  const char *output_path; /* takes standard output, if not NULL */
} Call;

typedef struct {
  int status;
  char *out;
  char *err;
} Reply;

#define ARGUMENTS(...) ((const char *const[]){ __VA_ARGS__, NULL })

void add_cli_test(const char *path, GTestFunc test);

/* Replies, and the JSON that is parsed from them, live until the end of the test. */
const Reply *call_with(Call call);

#define cli(...) call_with((Call){ ARGUMENTS(__VA_ARGS__) })

/* Exit status 0, exactly OUT, and nothing on standard error. */
void assert_answer(const Reply *reply, const char *out);

/* STATUS, exactly OUT, and NOTE somewhere on standard error; nothing there if NOTE is NULL. */
void assert_reply(const Reply *reply, int status, const char *out, const char *note);

/* Exit status 2, no answer, and NOTE somewhere on standard error. */
void assert_refusal(const Reply *reply, const char *note);

void assert_contains(const char *text, const char *part);

/* Fails the test unless the reply has STATUS and is one line with a JSON object. */
JsonObject *parse_reply(const Reply *reply, int status);

void write_file(const char *name, const char *contents);

/* Lives until the end of the test. */
const char *read_file(const char *name);

/* Fails the test if the folder holds anything but the files above. */
void assert_nothing_written(void);
