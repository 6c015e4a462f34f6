/* A text in the notation, sorted into its settings, its other lines and its comments. The reader of
 * each kind takes what it knows from here. */
#pragma once

#include "core/base/alphabet.h"
#include "core/formats/notation/line.h"
#include "core/model/annotations.h"

/* A line that is neither blank nor only a comment. */
typedef struct {
  const char *text; /* inside the source's text, and so not ended by a NUL */
  NrdPlace start;
  guint first_comment; /* those above it, as a range of the annotations' comments */
  guint n_comments;
} NrdSourceLine;

typedef struct {
  const char *key; /* interned, in lower case, without the colon */
  NrdSourceLine origin;
  NrdLine *values; /* the line after the key */
  gboolean is_override;
  gboolean taken;
} NrdSetting;

typedef struct {
  GArray *body;        /* NrdSourceLine: all but the settings */
  GPtrArray *settings; /* NrdSetting */
  NrdAnnotations *annotations;
  GPtrArray *warnings; /* borrowed; may be NULL */
} NrdSource;

/* Borrows TEXT. */
NrdSource *nrd_source_new(const char *text, const char *const *overrides, GPtrArray *warnings,
                          GError **error);
void nrd_source_free(NrdSource *self);

/* Scans a line of the body into LINE. */
gboolean nrd_source_scan(const NrdSource *self, guint index, NrdQuoting quoting, NrdLine *line,
                         GError **error);

/* Ties the comments above a line of the body to the line SORT number FIRST of the document, and the
 * one at its end to number LAST. LINE is as scanned. */
void nrd_source_anchor(NrdSource *self, guint index, const NrdLine *line, GQuark sort, guint first,
                       guint last);

/* Each marks the settings with KEY as understood, and ties their comments to that key. */

/* For a setting that is a line a fact. Returns the NrdLine of each, borrowed. */
GPtrArray *nrd_source_take_each(NrdSource *self, const char *key);

/* For a list, which may go on over several lines. Returns their NrdToken, or NULL if there is no
 * such setting. */
GArray *nrd_source_take_list(NrdSource *self, const char *key);

/* For a setting with one value. VALUE receives NULL if there is no such setting. */
gboolean nrd_source_take_value(NrdSource *self, const char *key, const NrdToken **value,
                               GError **error);

/* For a list of symbols. ALPHABET receives NULL if there is no such setting. */
gboolean nrd_source_take_symbols(NrdSource *self, const char *key, NrdAlphabet **alphabet,
                                 GError **error);

/* Keeps the settings that nobody took, with a warning. An override that no kind has is an error. */
gboolean nrd_source_keep_foreign_settings(NrdSource *self, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdSource, nrd_source_free)
