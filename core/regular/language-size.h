/* Whether a language is empty, finite or infinite, in time linear in its document. */
#pragma once

#include "core/model/machine.h"
#include "core/model/regex.h"

/* In ascending order. */
typedef enum {
  NRD_LANGUAGE_EMPTY,
  NRD_LANGUAGE_FINITE,
  NRD_LANGUAGE_INFINITE,
} NrdLanguageSize;

NrdLanguageSize nrd_automaton_measure_language(const NrdMachine *machine);
NrdLanguageSize nrd_regex_measure_language(const NrdRegex *regex);
