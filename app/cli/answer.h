/* Standard output. It is UTF-8 in every locale, which g_print() is not. */
#pragma once

#include <json-glib/json-glib.h>

void nrd_answer_text(const char *text);
void nrd_answer_bytes(GBytes *bytes);

/* One line, with tabs between the fields. A field that holds a tab or a line break is quoted. */
void nrd_answer_fields(const char *first, ...) G_GNUC_NULL_TERMINATED;

void nrd_answer_json(JsonObject *object);

/* Fails if anything so far could not be written. */
gboolean nrd_answer_flush(GError **error);
gboolean nrd_answer_has_failed(void);

/* NAME is bytes, and JSON is UTF-8: what is not valid becomes U+FFFD. */
void nrd_json_set_file_name(JsonObject *object, const char *member, const char *name);

/* STRINGS ends with NULL. */
void nrd_json_set_strings(JsonObject *object, const char *member, char *const *strings);
