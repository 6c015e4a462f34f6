/* What the nonterminals of a context-free grammar can derive, in time linear in the grammar. */
#pragma once

#include "core/grammar/cfg.h"
#include "core/regular/language-size.h"

/* A flag a nonterminal: whether it derives ε. */
guint8 *nrd_cfg_find_nullable(const NrdCfg *cfg);

/* A flag a nonterminal: whether it derives some word. */
guint8 *nrd_cfg_find_generating(const NrdCfg *cfg);

/* A flag a rule: whether its right side derives some word. */
guint8 *nrd_cfg_find_generating_rules(const NrdCfg *cfg);

/* A flag a nonterminal: whether it appears in the derivation of some word from the start. */
guint8 *nrd_cfg_find_useful(const NrdCfg *cfg);

NrdLanguageSize nrd_cfg_measure_language(const NrdCfg *cfg);
