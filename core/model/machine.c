#include "core/model/machine.h"

#include "core/base/sequence-table.h"

#define DEFAULT_NAME_PREFIX 'q'
#define DECIMAL 10

/* A name's string, its slot in the array and its entry in the index. */
#define BYTES_PER_NAME 80

/* Stands between the fields of a label. */
#define FIELD_SEPARATOR NRD_EPSILON

enum {
  START = 1 << 0,
  ACCEPTING = 1 << 1,
};

struct _NrdMachine {
  NrdAlphabet *alphabet;
  gboolean alphabet_declared;
  GArray *flags;              /* a guint8 a state */
  GPtrArray *names;           /* a GRefString a state, or NULL for default names */
  GHashTable *states_by_name; /* name, borrowed from NAMES → state + 1 */
  NrdSequenceTable *labels;
  GArray *transitions;
};

static void
forget_names(NrdMachine *self)
{
  g_clear_pointer(&self->states_by_name, g_hash_table_unref);
  g_clear_pointer(&self->names, g_ptr_array_unref);
}

static void
start_names(NrdMachine *self)
{
  self->names = g_ptr_array_new_with_free_func((GDestroyNotify)g_ref_string_release);
  self->states_by_name = g_hash_table_new(g_str_hash, g_str_equal);
}

/* Takes NAME, a GRefString. */
static void
append_name(NrdMachine *self, char *name)
{
  g_ptr_array_add(self->names, name);
  g_hash_table_insert(self->states_by_name, name, GUINT_TO_POINTER(self->names->len));
}

/* Written by hand because saving a large machine spells millions of these. */
static const char *
spell_default_name(guint32 number, char *buffer)
{
  char *at = buffer + NRD_DEFAULT_NAME_SIZE - 1;

  *at = '\0';
  do {
    *--at = (char)('0' + number % DECIMAL);
    number /= DECIMAL;
  } while (number > 0);
  *--at = DEFAULT_NAME_PREFIX;
  return at;
}

/* Turns default names into real ones, so that they outlive renumbering. */
static void
ensure_names(NrdMachine *self)
{
  char buffer[NRD_DEFAULT_NAME_SIZE];

  if (self->names != NULL)
    return;
  start_names(self);
  for (NrdState state = 0; state < self->flags->len; state++)
    append_name(self, g_ref_string_new(spell_default_name(state, buffer)));
}

static NrdState
find_default_name(const NrdMachine *self, const char *name)
{
  char buffer[NRD_DEFAULT_NAME_SIZE];
  guint64 number = 0;

  if (*name != DEFAULT_NAME_PREFIX ||
      !g_ascii_string_to_unsigned(name + 1, DECIMAL, 0, G_MAXUINT32, &number, NULL))
    return NRD_NO_STATE;
  if (number >= self->flags->len || !g_str_equal(name, spell_default_name(number, buffer)))
    return NRD_NO_STATE;
  return number;
}

static void
set_flag(NrdMachine *self, NrdState state, guint8 flag, gboolean value)
{
  guint8 *flags = &g_array_index(self->flags, guint8, state);

  *flags = value ? *flags | flag : *flags & ~flag;
}

static void
add_symbols(NrdAlphabet *alphabet, NrdWord word)
{
  for (guint i = 0; i < word.length; i++)
    nrd_alphabet_add(alphabet, word.symbols[i]);
}

/* Takes ALPHABET, and adds the symbols that transitions read. */
static void
replace_alphabet(NrdMachine *self, NrdAlphabet *alphabet)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(self);
  g_autofree guint8 *seen = g_malloc0(nrd_machine_get_n_labels(self) + 1);

  for (guint i = 0; i < self->transitions->len; i++) {
    NrdLabel label = transitions[i].label;

    if (!seen[label])
      add_symbols(alphabet, nrd_machine_get_field(self, label, NRD_FIELD_READ));
    seen[label] = TRUE;
  }
  nrd_alphabet_free(self->alphabet);
  self->alphabet = alphabet;
}

static void
renumber_names_and_flags(NrdMachine *self, const NrdState *numbers, guint n_states)
{
  g_autoptr(GArray) old_flags = self->flags;
  g_autoptr(GPtrArray) old_names = g_ptr_array_ref(self->names);
  g_autofree NrdState *origins = g_new0(NrdState, n_states);

  for (NrdState state = 0; state < old_flags->len; state++)
    if (numbers[state] != NRD_NO_STATE)
      origins[numbers[state]] = state;
  forget_names(self);
  start_names(self);
  self->flags = g_array_sized_new(FALSE, TRUE, sizeof(guint8), n_states);
  for (NrdState state = 0; state < n_states; state++) {
    g_array_append_val(self->flags, g_array_index(old_flags, guint8, origins[state]));
    append_name(self, g_ref_string_acquire(old_names->pdata[origins[state]]));
  }
}

static void
clear_machine(gpointer data)
{
  NrdMachine *self = data;

  nrd_alphabet_free(self->alphabet);
  g_array_unref(self->flags);
  forget_names(self);
  nrd_sequence_table_free(self->labels);
  g_array_unref(self->transitions);
}

NrdMachine *
nrd_machine_new(void)
{
  NrdMachine *self = g_atomic_rc_box_new0(NrdMachine);

  self->alphabet = nrd_alphabet_new();
  self->flags = g_array_new(FALSE, TRUE, sizeof(guint8));
  self->labels = nrd_sequence_table_new();
  self->transitions = g_array_new(FALSE, FALSE, sizeof(NrdTransition));
  return self;
}

NrdMachine *
nrd_machine_copy(const NrdMachine *self)
{
  NrdMachine *copy = g_atomic_rc_box_new0(NrdMachine);

  copy->alphabet = nrd_alphabet_copy(self->alphabet);
  copy->alphabet_declared = self->alphabet_declared;
  copy->flags = g_array_copy(self->flags);
  copy->labels = nrd_sequence_table_copy(self->labels);
  copy->transitions = g_array_copy(self->transitions);
  if (self->names != NULL) {
    start_names(copy);
    for (guint i = 0; i < self->names->len; i++)
      append_name(copy, g_ref_string_acquire(self->names->pdata[i]));
  }
  return copy;
}

NrdMachine *
nrd_machine_ref(NrdMachine *self)
{
  return g_atomic_rc_box_acquire(self);
}

void
nrd_machine_unref(NrdMachine *self)
{
  g_atomic_rc_box_release_full(self, clear_machine);
}

gsize
nrd_machine_get_bytes(const NrdMachine *self)
{
  gsize bytes_per_state = self->names != NULL ? BYTES_PER_NAME : sizeof(guint8);

  return self->flags->len * bytes_per_state + self->transitions->len * sizeof(NrdTransition) +
         nrd_sequence_table_get_bytes(self->labels);
}

const NrdAlphabet *
nrd_machine_get_alphabet(const NrdMachine *self)
{
  return self->alphabet;
}

gboolean
nrd_machine_has_declared_alphabet(const NrdMachine *self)
{
  return self->alphabet_declared;
}

void
nrd_machine_declare_alphabet(NrdMachine *self, const NrdAlphabet *alphabet)
{
  self->alphabet_declared = alphabet != NULL;
  if (alphabet != NULL)
    replace_alphabet(self, nrd_alphabet_copy(alphabet));
  else
    nrd_machine_tidy_alphabet(self);
}

void
nrd_machine_tidy_alphabet(NrdMachine *self)
{
  if (self->alphabet_declared)
    return;
  replace_alphabet(self, nrd_alphabet_new());
  nrd_alphabet_sort(self->alphabet);
}

guint
nrd_machine_get_n_states(const NrdMachine *self)
{
  return self->flags->len;
}

NrdState
nrd_machine_add_states(NrdMachine *self, guint count)
{
  NrdState first = self->flags->len;
  char buffer[NRD_DEFAULT_NAME_SIZE];

  g_array_set_size(self->flags, first + count);
  for (guint32 number = 0; self->names != NULL && self->names->len < self->flags->len; number++) {
    const char *name = spell_default_name(number, buffer);

    if (!g_hash_table_contains(self->states_by_name, name))
      append_name(self, g_ref_string_new(name));
  }
  return first;
}

NrdState
nrd_machine_add_named_state(NrdMachine *self, const char *name)
{
  g_autoptr(GString) free_name = g_string_new(name);

  g_return_val_if_fail(*name != '\0', NRD_NO_STATE);

  ensure_names(self);
  while (g_hash_table_contains(self->states_by_name, free_name->str))
    g_string_append_c(free_name, '\'');
  append_name(self, g_ref_string_new(free_name->str));
  g_array_set_size(self->flags, self->names->len);
  return self->flags->len - 1;
}

NrdState
nrd_machine_find_state(const NrdMachine *self, const char *name)
{
  if (self->names == NULL)
    return find_default_name(self, name);
  /* A missing entry reads as 0, which wraps round to NRD_NO_STATE. */
  return GPOINTER_TO_UINT(g_hash_table_lookup(self->states_by_name, name)) - 1;
}

gboolean
nrd_machine_rename_state(NrdMachine *self, NrdState state, const char *name)
{
  NrdState owner = nrd_machine_find_state(self, name);
  char *old_name = NULL;

  g_return_val_if_fail(*name != '\0', FALSE);

  if (owner != NRD_NO_STATE)
    return owner == state;
  ensure_names(self);
  old_name = self->names->pdata[state];
  self->names->pdata[state] = g_ref_string_new(name);
  g_hash_table_remove(self->states_by_name, old_name);
  g_hash_table_insert(self->states_by_name, self->names->pdata[state], GUINT_TO_POINTER(state + 1));
  g_ref_string_release(old_name);
  return TRUE;
}

gboolean
nrd_machine_has_names(const NrdMachine *self)
{
  return self->names != NULL;
}

const char *
nrd_machine_spell_state(const NrdMachine *self, NrdState state, char *buffer)
{
  return self->names != NULL ? self->names->pdata[state] : spell_default_name(state, buffer);
}

gboolean
nrd_machine_is_start(const NrdMachine *self, NrdState state)
{
  return (g_array_index(self->flags, guint8, state) & START) != 0;
}

void
nrd_machine_set_start(NrdMachine *self, NrdState state, gboolean start)
{
  set_flag(self, state, START, start);
}

gboolean
nrd_machine_is_accepting(const NrdMachine *self, NrdState state)
{
  return (g_array_index(self->flags, guint8, state) & ACCEPTING) != 0;
}

void
nrd_machine_set_accepting(NrdMachine *self, NrdState state, gboolean accepting)
{
  set_flag(self, state, ACCEPTING, accepting);
}

void
nrd_machine_renumber_states(NrdMachine *self, const NrdState *numbers, guint n_states)
{
  NrdTransition *transitions = (NrdTransition *)self->transitions->data;
  guint kept = 0;

  ensure_names(self);
  renumber_names_and_flags(self, numbers, n_states);
  for (guint i = 0; i < self->transitions->len; i++) {
    NrdTransition old = transitions[i];

    if (numbers[old.from] != NRD_NO_STATE && numbers[old.to] != NRD_NO_STATE)
      transitions[kept++] = (NrdTransition){ numbers[old.from], numbers[old.to], old.label };
  }
  g_array_set_size(self->transitions, kept);
}

guint
nrd_machine_get_n_labels(const NrdMachine *self)
{
  return nrd_sequence_table_get_size(self->labels);
}

NrdLabel
nrd_machine_intern_label(NrdMachine *self, const NrdWord *fields, guint n_fields)
{
  g_autoptr(GArray) items = nrd_word_array_new();
  const NrdSymbol separator = FIELD_SEPARATOR;

  add_symbols(self->alphabet, fields[NRD_FIELD_READ]);
  for (guint field = 0; field < n_fields; field++) {
    g_array_append_vals(items, fields[field].symbols, fields[field].length);
    g_array_append_val(items, separator);
  }
  return nrd_sequence_table_intern(self->labels, (const guint32 *)items->data, items->len);
}

NrdLabel
nrd_machine_intern_symbol(NrdMachine *self, NrdSymbol symbol)
{
  NrdWord read = { &symbol, symbol != NRD_EPSILON };

  return nrd_machine_intern_label(self, &read, 1);
}

NrdWord
nrd_machine_get_field(const NrdMachine *self, NrdLabel label, guint field)
{
  guint n_items = 0;
  const NrdSymbol *items = nrd_sequence_table_get(self->labels, label, &n_items);
  guint start = 0;

  for (guint i = 0; i < n_items; i++) {
    if (items[i] != FIELD_SEPARATOR)
      continue;
    if (field == 0)
      return (NrdWord){ items + start, i - start };
    field--;
    start = i + 1;
  }
  g_return_val_if_reached(NRD_EMPTY_WORD);
}

guint
nrd_machine_get_n_transitions(const NrdMachine *self)
{
  return self->transitions->len;
}

const NrdTransition *
nrd_machine_get_transitions(const NrdMachine *self)
{
  return (const NrdTransition *)self->transitions->data;
}

void
nrd_machine_add_transition(NrdMachine *self, NrdState from, NrdLabel label, NrdState to)
{
  NrdTransition transition = { from, to, label };

  g_array_append_val(self->transitions, transition);
}

void
nrd_machine_set_transition(NrdMachine *self, guint index, NrdTransition transition)
{
  g_array_index(self->transitions, NrdTransition, index) = transition;
}

void
nrd_machine_remove_transitions(NrdMachine *self, const guint8 *doomed)
{
  NrdTransition *transitions = (NrdTransition *)self->transitions->data;
  guint kept = 0;

  for (guint i = 0; i < self->transitions->len; i++)
    if (!doomed[i])
      transitions[kept++] = transitions[i];
  g_array_set_size(self->transitions, kept);
}
