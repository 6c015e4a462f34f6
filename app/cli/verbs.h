/* What the program can be asked to do. Each verb has a file of its own and a row in main.c. */
#pragma once

#include "app/cli/command.h"

#define NRD_ANY_NUMBER G_MAXUINT

typedef struct {
  const char *name;
  const char *operands; /* as the help spells them */
  const char *summary;  /* untranslated, like the details */
  const char *details;
  guint min_operands;
  guint max_operands; /* a verb that takes any reads documents, and so has --set and the limits */
  /* May be NULL. Options with a value are G_OPTION_ARG_FILENAME, the one type that GOption does not
   * convert from the locale's encoding. */
  void (*add_options)(GOptionGroup *group);
  void (*function)(NrdCommand *command);
} NrdVerb;

extern const NrdVerb nrd_verb_run;
extern const NrdVerb nrd_verb_info;
extern const NrdVerb nrd_verb_apply;
extern const NrdVerb nrd_verb_operations;
extern const NrdVerb nrd_verb_equiv;
extern const NrdVerb nrd_verb_parse;
extern const NrdVerb nrd_verb_export;
