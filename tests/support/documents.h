/* Documents for tests, from and to the notation. */
#pragma once

#include "core/model/snapshot.h"

/* Fails the test unless TEXT reads. */
NrdSnapshot *read_document(const char *text);

/* Fails the test unless the document's definition is written as EXPECTED. */
void assert_definition(const NrdSnapshot *document, const char *expected);
