/* Machines with drawings, and questions about their scenes, for the tests of this folder. */
#pragma once

#include "tests/support/documents.h"
#include "tests/support/random-documents.h"
#include "ui/scene/export.h"
#include "ui/scene/geometry.h"

#include <cairo.h>

/* A random automaton over two letters, without positions. */
NrdSnapshot *new_random_machine(GRand *dice, guint max_states);

/* The same with its states in random cells of a roomy grid, each a little off centre. */
NrdSnapshot *new_scattered_machine(GRand *dice, guint max_states);

/* Awkward symbols and names, states on top of each other, wild bends, captions and notes. */
NrdSnapshot *new_wild_machine(GRand *dice);

/* A cycle of N_STATES, with a chord from each. */
NrdSnapshot *new_large_machine(guint n_states);

guint count_states(const NrdSnapshot *document);
guint count_transitions(const NrdSnapshot *document);
NrdEdge get_edge(const NrdSnapshot *document, guint transition);

/* Fails the test unless the scene has the edge. */
NrdEdgeGeometry get_geometry(const NrdScene *scene, NrdEdge edge);

/* The point halfway along an edge between two states, as a drawing defines it. */
NrdPoint get_middle(const NrdScene *scene, NrdEdgeShape shape);

/* Fails the test unless the export succeeds. */
char *export_text(const NrdSnapshot *document, const char *name);

/* Fails the test unless the export fails with CODE and a message that holds WORDS. */
void assert_refused(const NrdSnapshot *document, const char *name, const NrdExportOptions *options,
                    int code, const char *words);

guint32 get_pixel(cairo_surface_t *image, int x, int y);

/* Around the pixels that differ from the one in the corner. */
NrdRect find_ink(cairo_surface_t *image);

/* Whether there are pdflatex, the standalone class and PACKAGE, a file name. */
gboolean has_latex(const char *package);
void assert_latex_compiles(const char *tex);

/* Removes a folder that holds only files. */
void remove_folder(const char *path);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_t, cairo_destroy)
