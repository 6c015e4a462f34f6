#include "core/grammar/follow.h"

#include "core/regular/graph.h"

static gboolean
can_vanish(const NrdCfg *cfg, const guint8 *nullable, guint32 code)
{
  return nrd_cfg_is_nonterminal(cfg, code) && nullable[code];
}

static void
spread(const NrdCfg *cfg, const GArray *links, guint8 *flags)
{
  g_autoptr(NrdGraph) graph = nrd_graph_new(cfg->first_end, links);

  nrd_graph_mark_reachable(graph, flags);
}

/* A flag a symbol: whether what it derives can begin with the terminal. */
static guint8 *
find_beginning(const NrdCfg *cfg, const guint8 *nullable, guint32 code)
{
  g_autoptr(GArray) links = nrd_links_new();
  guint8 *beginning = g_new0(guint8, cfg->first_end);

  for (guint rule = 0; rule < cfg->n_rules; rule++) {
    for (guint32 at = cfg->firsts[rule]; at < nrd_cfg_get_end(cfg, rule); at++) {
      nrd_links_add(links, cfg->codes[at], 0, nrd_cfg_get_left(cfg, rule));
      if (!can_vanish(cfg, nullable, cfg->codes[at]))
        break;
    }
  }
  beginning[code] = TRUE;
  spread(cfg, links, beginning);
  return beginning;
}

guint8 *
nrd_cfg_find_followed(const NrdCfg *cfg, const guint8 *nullable, guint32 code)
{
  g_autofree guint8 *beginning = find_beginning(cfg, nullable, code);
  g_autoptr(GArray) links = nrd_links_new();
  guint8 *followed = g_new0(guint8, cfg->first_end);

  for (guint rule = 0; rule < cfg->n_rules; rule++) {
    gboolean rest_vanishes = TRUE;
    gboolean rest_begins = FALSE;

    for (guint32 at = nrd_cfg_get_end(cfg, rule); at > cfg->firsts[rule]; at--) {
      guint32 symbol = cfg->codes[at - 1];
      gboolean vanishes = can_vanish(cfg, nullable, symbol);

      followed[symbol] |= rest_begins;
      if (rest_vanishes)
        nrd_links_add(links, nrd_cfg_get_left(cfg, rule), 0, symbol);
      rest_begins = beginning[symbol] || (vanishes && rest_begins);
      rest_vanishes = rest_vanishes && vanishes;
    }
  }
  spread(cfg, links, followed);
  return followed;
}
