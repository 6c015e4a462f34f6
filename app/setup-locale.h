/* What both programs do before anything else. */
#pragma once

/* Adopts the user's locale, and finds the translations, which come in UTF-8 whatever it is. */
void nrd_setup_locale(void);
