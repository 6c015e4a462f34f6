/* Reading the files that a command names. "-" is standard input, which can be read once. */
#pragma once

#include "app/cli/command.h"
#include "core/model/snapshot.h"

/* The file that the shell would open under this name. */
GFile *nrd_file_for_argument(const char *name);

GBytes *nrd_input_load(NrdCommand *command, const char *name);

/* Applies the command's settings, and reports the reader's warnings. */
NrdSnapshot *nrd_input_read_document(NrdCommand *command, const char *name);

/* DOCUMENT itself if it is a machine, otherwise the automaton of its language. */
NrdSnapshot *nrd_input_as_machine(NrdCommand *command, const NrdSnapshot *document,
                                  const char *source);
