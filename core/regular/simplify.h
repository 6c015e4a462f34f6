/* Union, concatenation and star of terms, simplified as a person would write them. */
#pragma once

#include "core/regular/terms.h"

NrdTerm nrd_terms_unite(NrdTerms *self, NrdTerm first, NrdTerm second);
NrdTerm nrd_terms_concatenate(NrdTerms *self, NrdTerm first, NrdTerm second);
NrdTerm nrd_terms_star(NrdTerms *self, NrdTerm term);
