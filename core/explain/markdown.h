/* A worked solution as a Markdown page. */
#pragma once

#include "core/explain/explanation.h"

char *nrd_explanation_to_markdown(const NrdExplanation *explanation);
