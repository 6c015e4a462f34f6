/* What the tests of all formats ask. A report is what the command line would print: a line for each
 * warning and then one for the error, each with its place. */
#pragma once

#include "core/formats/format.h"

/* Each returns NULL on an error. REPORT may be NULL. */
NrdSnapshot *try_read(const char *text, char **report);
char *try_write(const NrdSnapshot *document, NrdFormat format, char **report);

/* Fails the test unless REPORT matches PATTERN, in which * stands for any text within a line. */
void assert_report(const char *report, const char *pattern);

/* TEXT must read as the document that NOTATION defines, with warnings that match PATTERN. */
void assert_reads(const char *text, const char *notation, const char *pattern);
void assert_read_fails(const char *text, const char *pattern);

/* Returns what the document in NOTATION is written as; the warnings must match PATTERN. */
char *write_notation_as(const char *notation, NrdFormat format, const char *pattern);
void assert_write_fails(const char *notation, NrdFormat format, const char *pattern);

/* Writes DOCUMENT and reads it back, failing the test if the language has changed. Returns NULL if
 * the format refuses it as bad input. */
NrdSnapshot *round_trip(const NrdSnapshot *document, NrdFormat format);
