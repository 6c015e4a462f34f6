#include "ui/scene/layout-graphviz.h"

#include <glib/gstdio.h>

/* One unit of the drawing is passed as one point. */
#define POINTS_PER_INCH 72.0
#define DECIMAL 10

#define RANK_GAP 46.0
#define NODE_GAP 44.0

/* The fields of a line in the "plain" format. */
enum {
  FIELD_WHAT,
  FIELD_NODE,
  FIELD_NODE_X,
  N_NODE_FIELDS = FIELD_NODE_X + 2,
};

enum {
  FIELD_TAIL = 1,
  FIELD_HEAD,
  FIELD_N_POINTS,
  FIELD_FIRST_POINT,
};

#define POINTS_PER_PIECE 3

typedef struct {
  const char *option;
  guint max_milliseconds;
} Engine;

static const Engine engines[] = {
  [NRD_GRAPHVIZ_DOT] = { "-Kdot", 3000 },
  [NRD_GRAPHVIZ_NEATO] = { "-Kneato", 3000 },
  [NRD_GRAPHVIZ_SFDP] = { "-Ksfdp", 8000 },
};

typedef struct {
  GCancellable *stop;
  GBytes *output;
  gboolean is_done;
} Call;

typedef struct {
  const NrdLayoutGraph *graph;
  NrdPoint *points;
  double *bends;
} Reader;

static void
append_inches(GString *text, const char *attribute, double units)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf(text, " %s=%s", attribute,
                         g_ascii_formatd(number, sizeof number, "%.3f", units / POINTS_PER_INCH));
}

static void
append_nodes(GString *text, const NrdLayoutGraph *graph)
{
  /* dot breaks cycles by a search from the first node, so the root goes first. */
  for (guint i = 0; i < graph->n_states; i++) {
    NrdEllipse ellipse = graph->diagram->nodes[graph->depth_first[i]].ellipse;

    g_string_append_printf(text, "%u [", graph->depth_first[i]);
    append_inches(text, "width", 2 * ellipse.radius_x);
    append_inches(text, "height", 2 * ellipse.radius_y);
    g_string_append(text, "]\n");
  }
}

/* An empty table keeps room for each label. */
static void
append_links(GString *text, const NrdLayoutGraph *graph, gboolean with_labels)
{
  for (guint i = 0; i < graph->n_links; i++) {
    const NrdLink *link = &graph->links[i];

    g_string_append_printf(text, "%u -> %u", link->first, link->second);
    if (with_labels)
      g_string_append_printf(text,
                             " [weight=%d label=<<table border=\"0\" width=\"%d\" height=\"%d\">"
                             "<tr><td></td></tr></table>>]",
                             link->is_forward ? 3 : 1, (int)ceil(link->label_size.x),
                             (int)ceil(link->label_size.y));
    g_string_append_c(text, '\n');
  }
}

static char *
describe(const NrdLayoutGraph *graph, NrdGraphvizEngine engine)
{
  GString *text = g_string_new("digraph {\ngraph [rankdir=LR");

  append_inches(text, "ranksep", RANK_GAP);
  append_inches(text, "nodesep", NODE_GAP);
  if (engine != NRD_GRAPHVIZ_DOT)
    g_string_append(text, " overlap=true splines=false");
  g_string_append(text, "]\nnode [label=\"\" fixedsize=true]\nedge [arrowhead=none]\n");
  append_nodes(text, graph);
  append_links(text, graph, engine == NRD_GRAPHVIZ_DOT);
  g_string_append(text, "}\n");
  return g_string_free(text, FALSE);
}

static gboolean
on_time_up(gpointer user_data)
{
  g_cancellable_cancel(((Call *)user_data)->stop);
  return G_SOURCE_REMOVE;
}

static gboolean
on_cancelled(GCancellable *cancellable, gpointer user_data)
{
  return on_time_up(user_data);
}

static void
on_communicated(GObject *process, GAsyncResult *result, gpointer user_data)
{
  Call *call = user_data;

  g_subprocess_communicate_finish(G_SUBPROCESS(process), result, &call->output, NULL, NULL);
  call->is_done = TRUE;
}

/* Takes SOURCE, which lasts until CONTEXT ends. */
static void
watch(GMainContext *context, GSource *source, GSourceFunc func, Call *call)
{
  g_source_set_callback(source, func, call, NULL);
  g_source_attach(source, context);
  g_source_unref(source);
}

/* NULL unless the process ends well and in time. Either way, it has ended. */
static GBytes *
collect_output(GSubprocess *process, guint max_milliseconds, NrdBudget *budget)
{
  g_autoptr(GCancellable) stop = g_cancellable_new();
  g_autoptr(GMainContext) context = g_main_context_new();
  Call call = { .stop = stop };

  g_main_context_push_thread_default(context);
  watch(context, g_timeout_source_new(max_milliseconds), on_time_up, &call);
  if (budget != NULL && budget->cancellable != NULL)
    watch(context, g_cancellable_source_new(budget->cancellable), G_SOURCE_FUNC(on_cancelled),
          &call);
  g_subprocess_communicate_async(process, NULL, stop, on_communicated, &call);
  while (!call.is_done)
    g_main_context_iteration(context, TRUE);
  g_subprocess_force_exit(process);
  g_subprocess_wait(process, NULL, NULL);
  /* A cancelled call reports before its parts have wound down. */
  while (g_main_context_iteration(context, FALSE))
    continue;
  g_main_context_pop_thread_default(context);
  if (!g_subprocess_get_successful(process))
    g_clear_pointer(&call.output, g_bytes_unref);
  return call.output;
}

/* The input goes by a file: writing to the pipe of a program that has died would raise SIGPIPE. */
static GBytes *
run(const char *program, const Engine *engine, const char *input, NrdBudget *budget)
{
  g_autofree char *path = NULL;
  g_autoptr(GSubprocess) process = NULL;
  int descriptor = g_file_open_tmp("nerode-layout-XXXXXX.gv", &path, NULL);
  GBytes *output = NULL;

  if (descriptor < 0)
    return NULL;
  g_close(descriptor, NULL);
  if (g_file_set_contents_full(path, input, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL))
    process = g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE,
                               NULL, program, engine->option, "-Tplain", path, NULL);
  if (process != NULL)
    output = collect_output(process, engine->max_milliseconds, budget);
  g_unlink(path);
  return output;
}

static gboolean
read_state(const Reader *reader, const char *field, NrdState *state)
{
  guint64 number = 0;
  gboolean is_valid =
      g_ascii_string_to_unsigned(field, DECIMAL, 0, reader->graph->n_states - 1, &number, NULL);

  *state = number;
  return is_valid;
}

/* Graphviz's y grows upward. */
static NrdPoint
read_point(char **fields)
{
  return (NrdPoint){ g_ascii_strtod(fields[0], NULL) * POINTS_PER_INCH,
                     -g_ascii_strtod(fields[1], NULL) * POINTS_PER_INCH };
}

/* How far the route strays to the left of its chord, where it strays most. */
static double
measure_route(char **fields, guint n_points, NrdPoint start, NrdPoint end)
{
  double bend = 0;

  for (gsize i = 0; i + POINTS_PER_PIECE < n_points; i += POINTS_PER_PIECE) {
    char **at = fields + 2 * i;
    NrdCurve piece = { read_point(at), read_point(at + 2), read_point(at + 4), read_point(at + 6) };
    NrdPolyline line;

    nrd_curve_flatten(&piece, &line);
    for (guint j = 0; j <= line.n_segments; j++) {
      double aside =
          nrd_point_side(line.points[j], start, end) / MAX(nrd_point_distance(start, end), 1);

      bend = fabs(aside) > fabs(bend) ? aside : bend;
    }
  }
  return bend;
}

static void
read_route(const Reader *reader, char **fields, guint n_fields)
{
  const NrdDiagram *diagram = reader->graph->diagram;
  const NrdArc *arc = NULL;
  guint64 n_points = 0;
  NrdEdge edge;

  if (reader->bends == NULL || n_fields < FIELD_FIRST_POINT ||
      !read_state(reader, fields[FIELD_TAIL], &edge.from) ||
      !read_state(reader, fields[FIELD_HEAD], &edge.to) ||
      !g_ascii_string_to_unsigned(fields[FIELD_N_POINTS], DECIMAL, 0,
                                  (n_fields - FIELD_FIRST_POINT) / 2, &n_points, NULL))
    return;
  arc = nrd_diagram_find_arc(diagram, edge);
  if (arc != NULL)
    reader->bends[arc - diagram->arcs] = measure_route(
        fields + FIELD_FIRST_POINT, n_points, reader->points[edge.from], reader->points[edge.to]);
}

static void
read_line(const Reader *reader, const char *line)
{
  g_auto(GStrv) fields = g_strsplit(line, " ", -1);
  guint n_fields = g_strv_length(fields);
  NrdState state = 0;

  if (n_fields < N_NODE_FIELDS)
    return;
  if (g_str_equal(fields[FIELD_WHAT], "edge"))
    read_route(reader, fields, n_fields);
  else if (g_str_equal(fields[FIELD_WHAT], "node") &&
           read_state(reader, fields[FIELD_NODE], &state))
    reader->points[state] = read_point(fields + FIELD_NODE_X);
}

/* Returns whether every state got a sensible place. */
static gboolean
read_output(const Reader *reader, GBytes *output)
{
  gsize size = 0;
  const char *data = g_bytes_get_data(output, &size);
  g_autofree char *text = g_strndup(size > 0 ? data : "", size);
  g_auto(GStrv) lines = g_strsplit_set(text, "\n", -1);

  for (NrdState state = 0; state < reader->graph->n_states; state++)
    reader->points[state] = (NrdPoint){ NAN, NAN };
  for (char **line = lines; *line != NULL; line++)
    read_line(reader, *line);
  for (NrdState state = 0; state < reader->graph->n_states; state++)
    if (!nrd_rect_contains(nrd_rect_inflate((NrdRect){ 0 }, NRD_MAX_COORDINATE),
                           reader->points[state]))
      return FALSE;
  return TRUE;
}

gboolean
nrd_layout_with_graphviz(const NrdLayoutGraph *graph, NrdGraphvizEngine engine, NrdBudget *budget,
                         NrdPoint *points, double *bends)
{
  g_autofree char *program = g_find_program_in_path("dot");
  g_autofree char *input = NULL;
  g_autoptr(GBytes) output = NULL;

  if (program == NULL || !nrd_budget_check(budget, NULL))
    return FALSE;
  input = describe(graph, engine);
  output = run(program, &engines[engine], input, budget);
  return output != NULL && read_output(&(Reader){ graph, points, bends }, output);
}
