/* One test word: whether it passes, the verdict it expects, and a button to remove it. The buttons
 * activate "tests.flip" and "tests.remove" with the test's index. */
#pragma once

#include "core/model/annotations.h"

#include <adwaita.h>

#define NRD_TYPE_TEST_ROW (nrd_test_row_get_type())
G_DECLARE_FINAL_TYPE(NrdTestRow, nrd_test_row, NRD, TEST_ROW, AdwBin)

/* FOUND is the verdict that the word got, or NULL while that is not known. */
void nrd_test_row_show(NrdTestRow *self, guint index, const NrdTest *test, const NrdVerdict *found);
