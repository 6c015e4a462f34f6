#include "app/setup-locale.h"

#include "config.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

void
nrd_setup_locale(void)
{
  setlocale(LC_ALL, "");
  bindtextdomain(GETTEXT_PACKAGE, NRD_LOCALE_DIR);
  bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
  textdomain(GETTEXT_PACKAGE);
}
