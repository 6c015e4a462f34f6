/* Which nonterminals a terminal can follow: the FOLLOW sets, a column at a time. */
#pragma once

#include "core/grammar/cfg.h"

/* A flag a nonterminal: whether the terminal with this CODE can come straight after it. It errs
 * towards yes where the grammar has useless rules. NULLABLE is from nrd_cfg_find_nullable(). */
guint8 *nrd_cfg_find_followed(const NrdCfg *cfg, const guint8 *nullable, guint32 code);
