/* What a document carries besides its definition and drawing: test words, trees, comments, and
 * settings that this version does not know. */
#pragma once

#include "core/model/tree.h"

typedef enum {
  NRD_VERDICT_ACCEPT,
  NRD_VERDICT_REJECT,
  NRD_VERDICT_LOOP,    /* proved never to halt */
  NRD_VERDICT_UNKNOWN, /* a limit was reached, or no exact method applies */
} NrdVerdict;

typedef struct {
  char *word; /* as typed; empty for the empty word */
  NrdVerdict expected;
} NrdTest;

typedef struct {
  NrdTree *tree;
  char *target; /* the word that it is meant to derive, as typed; empty for none */
} NrdSavedTree;

/* A comment belongs to a line of the notation, and is written with that line wherever it goes. */
typedef struct {
  GQuark line;       /* a setting's key without the colon, or one of the NRD_LINE names */
  guint index;       /* which rule, test or other line of that sort */
  gboolean trailing; /* at the end of its line, not above it */
  char *text;        /* from the slashes on, without a line break */
} NrdComment;

#define NRD_LINE_KIND (g_quark_from_static_string("<kind>"))
#define NRD_LINE_RULE (g_quark_from_static_string("<rule>"))
#define NRD_LINE_FOREIGN (g_quark_from_static_string("<foreign>"))
#define NRD_LINE_END (g_quark_from_static_string("<end>"))
#define NRD_LINE_TREE (g_quark_from_static_string("tree"))
#define NRD_LINE_TEST (g_quark_from_static_string("test"))

/* Whoever builds these may change the arrays. Once they are in a snapshot, they are const. */
typedef struct {
  GArray *tests;               /* NrdTest */
  GArray *trees;               /* NrdSavedTree */
  GArray *comments;            /* NrdComment */
  GPtrArray *foreign_settings; /* whole lines */
} NrdAnnotations;

/* Never translated. */
const char *nrd_verdict_get_keyword(NrdVerdict verdict);

NrdAnnotations *nrd_annotations_new(void);
NrdAnnotations *nrd_annotations_copy(const NrdAnnotations *self);
NrdAnnotations *nrd_annotations_ref(NrdAnnotations *self);
void nrd_annotations_unref(NrdAnnotations *self);

void nrd_annotations_add_test(NrdAnnotations *self, const char *word, NrdVerdict expected);
void nrd_annotations_remove_test(NrdAnnotations *self, guint index);

/* An INDEX one past the last adds a tree. */
void nrd_annotations_set_tree(NrdAnnotations *self, guint index, const NrdTree *tree,
                              const char *target);
void nrd_annotations_remove_tree(NrdAnnotations *self, guint index);

/* Appends the trees of OTHER. */
void nrd_annotations_add_trees(NrdAnnotations *self, const NrdAnnotations *other);

/* Copies the comment's text. */
void nrd_annotations_add_comment(NrdAnnotations *self, const NrdComment *comment);

/* Adds SENTENCE as a comment above the document's first line. */
void nrd_annotations_add_heading(NrdAnnotations *self, const char *sentence);

/* Follows the removal of each line i of the sort LINE for which DOOMED[i] is set, out of N_LINES.
 * The comments of a removed line move to above the next one, so none is lost. */
void nrd_annotations_follow_removal(NrdAnnotations *self, GQuark line, const guint8 *doomed,
                                    guint n_lines);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdAnnotations, nrd_annotations_unref)
