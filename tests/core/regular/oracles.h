/* What the tests of constructions share: applying an operation by name, and plain checks of the
 * form of an automaton that use none of the code under test. */
#pragma once

#include "core/operations/operations.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"

#define TRIM 1U

static inline NrdSnapshot *
apply_request(const char *name, const NrdRequest *request)
{
  g_autoptr(GError) error = NULL;
  NrdSnapshot *result = nrd_operation_apply(nrd_operations_find(name), request, &error);

  g_assert_no_error(error);
  return result;
}

static inline NrdSnapshot *
apply(const char *name, const NrdSnapshot *document, guint switches)
{
  return apply_request(name, &(NrdRequest){ .operands = { document }, .switches = switches });
}

static inline void
assert_result(const char *name, guint switches, const char *source, const char *expected)
{
  g_autoptr(NrdSnapshot) document = read_document(source);
  g_autoptr(NrdSnapshot) result = apply(name, document, switches);

  assert_definition(result, expected);
}

static inline guint
count_states(const NrdSnapshot *automaton)
{
  return nrd_machine_get_n_states(nrd_snapshot_get_machine(automaton));
}

static inline NrdWord
get_read(const NrdMachine *machine, guint transition)
{
  return nrd_machine_get_field(machine, nrd_machine_get_transitions(machine)[transition].label,
                               NRD_FIELD_READ);
}

/* Asserts that there is at most one such move. NRD_NO_STATE if there is none. */
static inline NrdState
follow(const NrdMachine *machine, NrdState from, guint32 letter)
{
  NrdSymbol symbol = nrd_alphabet_get(nrd_machine_get_alphabet(machine), letter);
  NrdState to = NRD_NO_STATE;

  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++) {
    NrdTransition move = nrd_machine_get_transitions(machine)[i];

    if (move.from != from)
      continue;
    g_assert_cmpuint(get_read(machine, i).length, ==, 1);
    if (get_read(machine, i).symbols[0] == symbol) {
      g_assert_cmpuint(to, ==, NRD_NO_STATE);
      to = move.to;
    }
  }
  return to;
}

/* An automaton for the words over {a, b} whose Nth symbol from the end is a. */
static inline NrdSnapshot *
nth_from_last(guint n)
{
  g_autoptr(GString) text = g_string_new("fa\nstart: q0\n");

  g_string_append_printf(text, "accept: q%u\nq0 a -> q0\nq0 b -> q0\nq0 a -> q1\n", n);
  for (guint i = 1; i < n; i++)
    g_string_append_printf(text, "q%u a -> q%u\nq%u b -> q%u\n", i, i + 1, i, i + 1);
  return read_document(text->str);
}
