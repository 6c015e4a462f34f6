/* One call of the program: what was asked for, and how it has gone so far.
 *
 * Whatever takes a command reports its own failure on standard error and sets the exit status, so
 * that its caller only has to stop. */
#pragma once

#include "core/base/budget.h"
#include "core/base/error.h"

#define NRD_CLI_NAME "nerode-cli"

typedef enum {
  NRD_EXIT_ANSWERED = 0,
  NRD_EXIT_DIFFERENT = 1,
  NRD_EXIT_BAD_INPUT = 2,
  NRD_EXIT_LIMIT = 3,
} NrdExitStatus;

typedef struct {
  char **operands; /* what is left after the verb and the options; bytes, as they were given */
  guint n_operands;
  char **settings; /* "KEY=VALUE"; NULL if there are none */
  gboolean json;
  NrdBudget budget;
  gboolean chose_limits; /* the budget is not the default one */
  gboolean has_read_standard_input;
  NrdExitStatus status;
} NrdCommand;

void nrd_command_clear(NrdCommand *self);

/* SOURCE, here and below, is the file at fault, or NULL. Each of these returns FALSE. */
gboolean nrd_command_fail(NrdCommand *self, const char *source, const GError *error);
gboolean nrd_command_refuse(NrdCommand *self, const char *source, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Refuses, and points at --help. */
gboolean nrd_command_refuse_usage(NrdCommand *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Gives the REASON for an answer of "unknown", and the option that raises the limit. */
void nrd_command_report_limit(NrdCommand *self, const char *source, NrdPlace place,
                              const char *reason);

/* These leave the exit status as it is. */
void nrd_report_note(const char *source, NrdPlace place, const char *message);
void nrd_report_warnings(const char *source, const GPtrArray *warnings);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(NrdCommand, nrd_command_clear)
