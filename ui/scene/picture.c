#include "ui/scene/picture.h"

#define MARGIN 6.0
#define HUNDRED 100.0

NrdRect
nrd_picture_get_frame(const NrdScene *scene)
{
  NrdRect frame = nrd_rect_inflate(scene->bounds, MARGIN);

  return nrd_rect_spanning((NrdPoint){ floor(frame.x), floor(frame.y) },
                           (NrdPoint){ ceil(frame.x + frame.width), ceil(frame.y + frame.height) });
}

void
nrd_picture_append_number(GString *out, double number)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  double rounded = round(number * HUNDRED) / HUNDRED;

  /* The test turns -0 into 0. */
  g_string_append(out, g_ascii_formatd(digits, sizeof digits, "%.12g", rounded != 0 ? rounded : 0));
}
