/* Local files go through the system's own calls. GIO cannot be cancelled while a pipe is silent,
 * and it overwrites a file in place where it cannot make or own a copy. */
#include "core/formats/file.h"

#include "core/base/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <unistd.h>

#define CHUNK_SIZE ((gsize)1024 * 1024)
#define MAX_LINKS 40
#define TEMPORARY_NAME ".nerode-XXXXXX"
#define NEW_FILE_MODE 0666
#define PRIVATE_MODE 0600
#define WRITE_BITS 0222
#define MODE_BITS 07777

/* Reads as g_input_stream_read() does. */
typedef gssize (*ReadFunc)(gpointer source, void *buffer, gsize size, GCancellable *cancellable,
                           GError **error);

static gboolean
fail_with(GError **error, int code, const char *message)
{
  g_set_error_literal(error, G_IO_ERROR, (int)g_io_error_from_errno(code), message);
  return FALSE;
}

static gboolean
fail_with_code(GError **error, int code)
{
  switch (code) {
  case ENOENT:
    return fail_with(error, code, _("There is no such file or folder."));
  case EISDIR:
    return fail_with(error, code, _("This is a folder, not a file."));
  case EACCES:
    return fail_with(error, code, _("You do not have permission to use this file."));
  case ENOSPC:
    return fail_with(error, code, _("The disk is full."));
  default:
    g_set_error(error, G_IO_ERROR, (int)g_io_error_from_errno(code),
                _("The system reported an error: %s."), g_strerror(code));
    return FALSE;
  }
}

/* Returns FALSE once cancelled. */
static gboolean
wait_for(int descriptor, GIOCondition condition, GCancellable *cancellable, GError **error)
{
  GPollFD polls[2] = { { descriptor, condition } };
  gboolean can_cancel = g_cancellable_make_pollfd(cancellable, &polls[1]);

  while (g_poll(polls, can_cancel ? 2 : 1, -1) < 0 && errno == EINTR)
    continue;
  if (can_cancel)
    g_cancellable_release_fd(cancellable);
  return !g_cancellable_set_error_if_cancelled(cancellable, error);
}

static gssize
read_descriptor(gpointer source, void *buffer, gsize size, GCancellable *cancellable,
                GError **error)
{
  int descriptor = GPOINTER_TO_INT(source);

  while (wait_for(descriptor, G_IO_IN, cancellable, error)) {
    gssize n_read = read(descriptor, buffer, size);

    if (n_read >= 0)
      return n_read;
    if (errno != EINTR && errno != EAGAIN) {
      fail_with_code(error, errno);
      break;
    }
  }
  return -1;
}

static GBytes *
read_all(ReadFunc func, gpointer source, NrdBudget *budget, GError **error)
{
  g_autoptr(GString) contents = g_string_new(NULL);

  while (nrd_budget_allow_bytes(budget, contents->len, error)) {
    gsize size = contents->len;
    gssize n_read = 0;

    g_string_set_size(contents, size + CHUNK_SIZE);
    n_read = func(source, contents->str + size, CHUNK_SIZE,
                  budget != NULL ? budget->cancellable : NULL, error);
    if (n_read < 0)
      break;
    g_string_truncate(contents, size + n_read);
    if (n_read == 0)
      return g_string_free_to_bytes(g_steal_pointer(&contents));
  }
  return NULL;
}

static GBytes *
load_local(const char *path, NrdBudget *budget, GError **error)
{
  /* Opening standard input by name would rewind a file, and fail on a socket. */
  int descriptor = g_str_equal(path, "/dev/stdin")
                       ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                       : g_open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC, 0);
  GStatBuf status;
  GBytes *bytes = NULL;

  if (descriptor < 0) {
    fail_with_code(error, errno);
    return NULL;
  }
  if (fstat(descriptor, &status) != 0)
    fail_with_code(error, errno);
  else if (nrd_budget_allow_bytes(budget, status.st_size, error))
    bytes = read_all(read_descriptor, GINT_TO_POINTER(descriptor), budget, error);
  close(descriptor);
  return bytes;
}

static gboolean
write_all(int descriptor, GBytes *bytes, GError **error)
{
  gsize size = 0;
  const char *data = g_bytes_get_data(bytes, &size);

  while (size > 0) {
    gssize n_written = write(descriptor, data, size);

    if (n_written >= 0) {
      data += n_written;
      size -= n_written;
    } else if (errno == EAGAIN) {
      wait_for(descriptor, G_IO_OUT, NULL, NULL);
    } else if (errno != EINTR) {
      return fail_with_code(error, errno);
    }
  }
  return TRUE;
}

/* Some file systems report a failed write only on closing. Returns whether all went well. */
static gboolean
close_written(int descriptor, gboolean written, GError **error)
{
  if (close(descriptor) != 0 && written)
    return fail_with_code(error, errno);
  return written;
}

static gboolean
write_through(const char *path, GBytes *bytes, GError **error)
{
  int descriptor = g_open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC, 0);

  if (descriptor < 0)
    return fail_with_code(error, errno);
  return close_written(descriptor, write_all(descriptor, bytes, error), error);
}

/* Unlike realpath(), this follows a link to a file that is not there yet. */
static char *
follow_links(const char *path)
{
  char *target = g_strdup(path);

  for (guint n_links = 0; n_links < MAX_LINKS; n_links++) {
    g_autofree char *next = g_file_read_link(target, NULL);
    g_autofree char *folder = g_path_get_dirname(target);

    if (next == NULL)
      break;
    g_free(target);
    target = g_path_is_absolute(next) ? g_strdup(next) : g_build_filename(folder, next, NULL);
  }
  return target;
}

/* Only root can give a file away, and some file systems have no modes; neither stops a save. */
static void
copy_owner_and_mode(int descriptor, const GStatBuf *old)
{
  if (fchown(descriptor, old->st_uid, old->st_gid) != 0 &&
      fchown(descriptor, (uid_t)-1, old->st_gid) != 0)
    g_debug("The file's group could not be kept: %s", g_strerror(errno));
  if (fchmod(descriptor, old->st_mode & MODE_BITS) != 0)
    g_debug("The file's mode could not be kept: %s", g_strerror(errno));
}

static gboolean
fill(int descriptor, const GStatBuf *old, GBytes *bytes, GError **error)
{
  if (!write_all(descriptor, bytes, error))
    return FALSE;
  if (old != NULL)
    copy_owner_and_mode(descriptor, old);
  return g_fsync(descriptor) == 0 || errno == EINVAL || fail_with_code(error, errno);
}

/* OLD describes the file that is there, if there is one. */
static gboolean
replace(const char *path, const GStatBuf *old, GBytes *bytes, GError **error)
{
  g_autofree char *target = follow_links(path);
  g_autofree char *folder = g_path_get_dirname(target);
  g_autofree char *temporary = g_build_filename(folder, TEMPORARY_NAME, NULL);
  int descriptor =
      g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, old != NULL ? PRIVATE_MODE : NEW_FILE_MODE);

  if (descriptor < 0 && errno == ENOENT)
    return fail_with(error, errno, _("The folder to save in does not exist."));
  if (descriptor < 0 && errno == EACCES)
    return fail_with(error, errno, _("You do not have permission to save in this folder."));
  if (descriptor < 0)
    return fail_with_code(error, errno);
  if (close_written(descriptor, fill(descriptor, old, bytes, error), error) &&
      (g_rename(temporary, target) == 0 || fail_with_code(error, errno)))
    return TRUE;
  g_unlink(temporary);
  return FALSE;
}

static gboolean
is_standard_output(const GStatBuf *status)
{
  GStatBuf output;

  return fstat(STDOUT_FILENO, &output) == 0 && output.st_dev == status->st_dev &&
         output.st_ino == status->st_ino;
}

static gboolean
save_local(const char *path, GBytes *bytes, GError **error)
{
  GStatBuf old;

  if (g_stat(path, &old) != 0)
    return errno == ENOENT ? replace(path, NULL, bytes, error) : fail_with_code(error, errno);
  /* A link to /dev/stdout must not replace the file that a shell has redirected it to. */
  if (is_standard_output(&old))
    return write_all(STDOUT_FILENO, bytes, error);
  if (!S_ISREG(old.st_mode))
    return write_through(path, bytes, error);
  if ((old.st_mode & WRITE_BITS) == 0 || g_access(path, W_OK) != 0)
    return fail_with(error, EACCES, _("This file is read-only."));
  return replace(path, &old, bytes, error);
}

GBytes *
nrd_file_load(GFile *file, NrdBudget *budget, GError **error)
{
  g_autoptr(GFileInputStream) stream = NULL;

  if (g_file_is_native(file))
    return load_local(g_file_peek_path(file), budget, error);
  stream = g_file_read(file, budget != NULL ? budget->cancellable : NULL, error);
  return stream != NULL ? read_all((ReadFunc)g_input_stream_read, stream, budget, error) : NULL;
}

gboolean
nrd_file_save(GFile *file, GBytes *bytes, GError **error)
{
  gsize size = 0;
  const char *data = g_bytes_get_data(bytes, &size);

  if (g_file_is_native(file))
    return save_local(g_file_peek_path(file), bytes, error);
  return g_file_replace_contents(file, size > 0 ? data : "", size, NULL, FALSE, G_FILE_CREATE_NONE,
                                 NULL, NULL, error);
}
