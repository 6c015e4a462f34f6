/* Edits of a draft that has a machine. Each keeps the machine, its drawing and its comments in
 * step. After one fails, throw the draft away. */
#pragma once

#include "core/model/snapshot.h"

/* The first state becomes the start. */
NrdState nrd_edit_add_state(NrdSnapshot *draft, NrdPoint centre);

/* Removes the states for which DOOMED is set, with their transitions. The rest move up. */
void nrd_edit_remove_states(NrdSnapshot *draft, const guint8 *doomed);

gboolean nrd_edit_rename_state(NrdSnapshot *draft, NrdState state, const char *name,
                               GError **error);

void nrd_edit_make_only_start(NrdSnapshot *draft, NrdState state);

/* The labels of an edge's transitions, in order; empty if there is no such edge. */
GArray *nrd_edge_get_labels(const NrdMachine *machine, NrdEdge edge);

/* The same, as label-text.h spells them. */
char *nrd_edge_get_text(const NrdMachine *machine, NrdEdge edge);

/* Gives the edge, which need not exist yet, exactly the transitions that TEXT spells. */
gboolean nrd_edit_label_edge(NrdSnapshot *draft, NrdEdge edge, const char *text, GError **error);

void nrd_edit_remove_edge(NrdSnapshot *draft, NrdEdge edge);

/* Moves the transitions of EDGE to TARGET, where they join any that are there. */
void nrd_edit_reattach_edge(NrdSnapshot *draft, NrdEdge edge, NrdEdge target);

/* TEXT is read by nrd_symbols_parse(). Without any, the alphabet is the symbols in use. */
gboolean nrd_edit_declare_alphabet(NrdSnapshot *draft, const char *text, GError **error);
