/* Errors and warnings, with the place in the input that caused them. */
#pragma once

#include <glib.h>

#define NRD_ERROR (nrd_error_quark())

/* With success, these are the three outcomes of any algorithm. Cancellation is GIO's own error. */
typedef enum {
  NRD_ERROR_INPUT, /* the input is wrong, or is not of a kind that the request takes */
  NRD_ERROR_LIMIT, /* the budget ran out; the input may be fine */
} NrdError;

/* Lines and columns count from 1, columns and lengths in characters. Zero means "not known". */
typedef struct {
  guint line;
  guint column;
  guint length;
} NrdPlace;

#define NRD_NOWHERE ((NrdPlace){ 0 })

GQuark nrd_error_quark(void);

/* Sets an NRD_ERROR_INPUT. Always returns FALSE, so that a caller can return it. */
gboolean nrd_fail_at(GError **error, NrdPlace place, const char *format, ...) G_GNUC_PRINTF(3, 4);

#define nrd_fail(error, ...) nrd_fail_at(error, NRD_NOWHERE, __VA_ARGS__)

/* NRD_NOWHERE for an error of another domain. */
NrdPlace nrd_error_get_place(const GError *error);

/* "SOURCE:LINE:COLUMN: message", leaving out what is not known. SOURCE may be NULL. */
char *nrd_error_describe(const GError *error, const char *source);

/* A list of warnings holds a GError for each, and owns them. */
GPtrArray *nrd_warnings_new(void);

/* Does nothing if WARNINGS is NULL. */
void nrd_warn_at(GPtrArray *warnings, NrdPlace place, const char *format, ...) G_GNUC_PRINTF(3, 4);

#define nrd_warn(warnings, ...) nrd_warn_at(warnings, NRD_NOWHERE, __VA_ARGS__)
