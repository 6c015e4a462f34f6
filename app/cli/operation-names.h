/* What an operation takes, by the names that the command line uses. Each list may be empty. */
#pragma once

#include "core/operations/operations.h"

GStrv nrd_operation_list_kinds(const NrdOperation *operation);

/* The default comes first. */
GStrv nrd_operation_list_methods(const NrdOperation *operation);

/* Without their dashes. */
GStrv nrd_operation_list_parameters(const NrdOperation *operation);
