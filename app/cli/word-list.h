/* The words that a command is to run, each with where it came from. */
#pragma once

#include "app/cli/command.h"
#include "core/base/alphabet.h"

typedef struct {
  char *text;       /* valid UTF-8 */
  const char *list; /* the file that it is from, or NULL for an argument */
  NrdPlace place;
} NrdListedWord;

/* An array of NrdListedWord that owns their texts. */
GArray *nrd_word_list_new(void);

gboolean nrd_word_list_add_argument(GArray *self, NrdCommand *command, const char *text);

/* Adds a word a line, without the white space round it that is no part of a symbol of ALPHABET.
 * NAME must outlive the list. */
gboolean nrd_word_list_add_file(GArray *self, NrdCommand *command, const char *name,
                                const NrdAlphabet *alphabet);
