// SPDX-License-Identifier: GPL-2.0-only
/* Reading files, each up to a limit. */
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base.h"

/* The largest system file that lcdctl reads is modules.dep, at about 1 MiB. */
#define MAX_SYSTEM_FILE		(16 * MIB)

/* Read @fd to its end and add a NUL. On failure, return NULL; errno is EFBIG past @limit. */
char *read_all(int fd, size_t limit, size_t *size)
{
	g_autoptr(GString) bytes = g_string_new(NULL);
	struct stat status;
	char piece[65536];
	ssize_t count;

	if (fstat(fd, &status))
		return NULL;
	do {
		/* A terminal or a pipe may keep us waiting. */
		if (!S_ISREG(status.st_mode) && !await_input(fd))
			exit(EXIT_FAILURE);
		count = read(fd, piece, sizeof(piece));
		if (count < 0)
			return NULL;
		if (bytes->len + count > limit) {
			errno = EFBIG;
			return NULL;
		}
		g_string_append_len(bytes, piece, count);
	} while (count);
	*size = bytes->len;
	return g_string_free(g_steal_pointer(&bytes), false);
}

/* Open @path, and return what read_all() does. */
char *read_file(const char *path, size_t limit, size_t *size)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char *bytes;

	if (fd < 0)
		return NULL;
	bytes = read_all(fd, limit, size);
	close(fd);
	return bytes;
}

/* Read a file that the user has named, or standard input for "-". An error ends the program. */
char *read_input(const char *path, size_t limit, size_t *size)
{
	char *bytes = strcmp(path, "-") ? read_file(path, limit, size) :
					  read_all(STDIN_FILENO, limit, size);

	if (!bytes && errno == EFBIG)
		die("%s: larger than %s", path, g_format_size_full(limit, G_FORMAT_SIZE_IEC_UNITS));
	if (!bytes)
		die("%s: %s", path, strerror(errno));
	return bytes;
}

/* Read a sysfs attribute, a device tree property or the like. Returns NULL on failure. */
char *read_system_file(const char *path, size_t *size)
{
	return read_file(path, MAX_SYSTEM_FILE, size);
}

/* A system file's text without its last newline, or NULL on failure */
char *read_text_of(const char *directory, const char *name)
{
	g_autofree char *path = g_build_filename(directory, name, NULL);
	size_t size;
	char *text = read_system_file(path, &size);

	return text ? g_strchomp(text) : NULL;
}
