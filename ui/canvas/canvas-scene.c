/* Keeps the scene in step with the document, laying it out first where it must. */
#include "ui/canvas/canvas-private.h"

#include "ui/scene/layout.h"

/* A scene with more states and transitions than this takes longer than a frame to build. */
#define MAX_QUICK_SCENE 800

typedef struct {
  NrdSnapshot *source;
  gboolean afresh;
  NrdSnapshot *placed;
} Layout;

typedef struct {
  NrdSnapshot *source;
  NrdScene *scene;
} Build;

static void
free_layout(gpointer data)
{
  Layout *layout = data;

  nrd_snapshot_unref(layout->source);
  g_clear_pointer(&layout->placed, nrd_snapshot_unref);
  g_free(layout);
}

static gboolean
lay_out(gpointer data, NrdBudget *budget, GError **error)
{
  Layout *layout = data;

  layout->placed = layout->afresh ? nrd_layout_afresh(layout->source, budget, error)
                                  : nrd_layout_complete(layout->source, budget, error);
  return layout->placed != NULL;
}

static void
on_laid_out(gpointer owner, gpointer data, const GError *error)
{
  NrdCanvas *self = owner;
  const Layout *layout = data;

  if (error != NULL)
    return;
  if (layout->afresh) {
    self->view.fitting = TRUE;
    nrd_document_commit(self->document, layout->placed, NRD_NO_GESTURE);
  } else {
    nrd_document_amend(self->document, layout->placed);
  }
}

static void
start_layout(NrdCanvas *self, gboolean afresh)
{
  static const NrdWork work = { lay_out, on_laid_out, free_layout };
  Layout layout = { nrd_snapshot_ref(nrd_document_get_snapshot(self->document)), afresh };

  nrd_job_start(self->layout_job, &work, g_memdup2(&layout, sizeof layout));
}

/* Takes both; they may be NULL. */
static void
show_scene(NrdCanvas *self, NrdSnapshot *source, NrdScene *scene)
{
  g_clear_pointer(&self->scene, nrd_scene_unref);
  g_clear_pointer(&self->drawn, nrd_snapshot_unref);
  self->scene = scene;
  self->drawn = source;
  nrd_viewport_follow_scene(&self->view);
}

static void
free_build(gpointer data)
{
  Build *build = data;

  g_clear_pointer(&build->source, nrd_snapshot_unref);
  g_clear_pointer(&build->scene, nrd_scene_unref);
  g_free(build);
}

static gboolean
build_scene(gpointer data, NrdBudget *budget, GError **error)
{
  Build *build = data;

  build->scene = nrd_scene_new(build->source);
  return TRUE;
}

static void
on_scene_built(gpointer owner, gpointer data, const GError *error)
{
  NrdCanvas *self = owner;
  Build *build = data;

  show_scene(self, g_steal_pointer(&build->source), g_steal_pointer(&build->scene));
  if (self->drawn != nrd_document_get_snapshot(self->document))
    nrd_canvas_update_scene(self);
}

static void
start_build(NrdCanvas *self, const NrdSnapshot *source)
{
  static const NrdWork work = { build_scene, on_scene_built, free_build };
  Build build = { 0 };

  /* One under way is let finish; otherwise a drag would never show a frame. */
  if (nrd_job_is_running(self->scene_job))
    return;
  build.source = nrd_snapshot_ref(source);
  nrd_job_start(self->scene_job, &work, g_memdup2(&build, sizeof build));
}

void
nrd_canvas_update_scene(NrdCanvas *self)
{
  const NrdSnapshot *source = nrd_document_get_snapshot(self->document);
  const NrdMachine *machine = nrd_snapshot_get_machine(source);

  nrd_job_drop(self->layout_job);
  if (machine == NULL || !nrd_scene_can_draw(source)) {
    nrd_job_drop(self->scene_job);
    show_scene(self, NULL, NULL);
  } else if (nrd_layout_is_needed(source)) {
    nrd_job_drop(self->scene_job);
    /* Out of sight the machine may be half typed, and its states are not worth placing yet. */
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
      start_layout(self, FALSE);
  } else if (nrd_machine_get_n_states(machine) + nrd_machine_get_n_transitions(machine) >
             MAX_QUICK_SCENE) {
    start_build(self, source);
  } else {
    nrd_job_drop(self->scene_job);
    show_scene(self, nrd_snapshot_ref(source), nrd_scene_new(source));
  }
}

void
nrd_canvas_arrange(NrdCanvas *self)
{
  const NrdSnapshot *source = nrd_document_get_snapshot(self->document);
  const NrdMachine *machine = nrd_snapshot_get_machine(source);

  if (self->editable && machine != NULL && nrd_machine_get_n_states(machine) > 0 &&
      nrd_scene_can_draw(source))
    start_layout(self, TRUE);
}
