/* Writes the notation line by line, and puts each comment back beside its line. */
#pragma once

#include "core/formats/notation.h"

typedef struct _NrdWriter NrdWriter;

NrdWriter *nrd_writer_new(const NrdAnnotations *annotations, NrdNotationExtent extent);

/* Writes the comments whose lines are gone, frees the writer and returns the text. */
char *nrd_writer_finish(NrdWriter *self);

/* Whether lines of this sort are left out of a definition's text. */
gboolean nrd_line_sort_is_hidden(GQuark sort);

/* Leaves one blank line before the next, if there is a next. */
void nrd_writer_separate(NrdWriter *self);

/* A line is begun, filled and ended. SORT and INDEX are as in NrdComment; a line that holds several
 * rules is begun with its first and ended with its last. */
void nrd_writer_begin(NrdWriter *self, GQuark sort, guint index);
void nrd_writer_end(NrdWriter *self, guint index);

/* Begins a line with "KEY:". */
void nrd_writer_begin_setting(NrdWriter *self, const char *key, guint index);

/* Each puts a space first, unless the line is empty. */
void nrd_writer_add_syntax(NrdWriter *self, const char *text);
void nrd_writer_add_token(NrdWriter *self, const char *text);
void nrd_writer_add_quoted(NrdWriter *self, const char *text);
void nrd_writer_add_word(NrdWriter *self, NrdWord word);

/* A whole line. */
void nrd_writer_add_symbols(NrdWriter *self, const char *key, const NrdAlphabet *symbols);

gboolean nrd_writer_has_comment(const NrdWriter *self, GQuark sort, guint index, gboolean trailing);

/* The writers of each part. */
void nrd_write_machine_settings(NrdWriter *writer, const NrdSnapshot *document);
void nrd_write_machine_rules(NrdWriter *writer, const NrdSnapshot *document);
void nrd_write_grammar_settings(NrdWriter *writer, const NrdSnapshot *document);
void nrd_write_grammar_rules(NrdWriter *writer, const NrdSnapshot *document);
void nrd_write_drawing(NrdWriter *writer, const NrdMachine *machine, const NrdDrawing *drawing);
void nrd_write_trees(NrdWriter *writer, const GArray *trees);
