// SPDX-License-Identifier: GPL-2.0-only
/* Reading files. */
#include <fcntl.h>
#include <unistd.h>

#include "base.h"

/* A one-line file, such as an attribute, without its newline; or NULL */
char *read_line_of(const char *directory, const char *name)
{
	g_autofree char *path = g_build_filename(directory, name, NULL);
	char *text;

	return g_file_get_contents(path, &text, NULL, NULL) ? g_strchomp(text) : NULL;
}

/* A whole file, or standard input for "-". A terminal or a pipe may keep us waiting. */
char *read_input(const char *path, size_t limit, size_t *size)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY | O_NONBLOCK) : dup(STDIN_FILENO);
	char *bytes = g_malloc(limit + 1);
	ssize_t count = 1;

	if (fd < 0)
		die("%s: %s", path, strerror(errno));
	for (*size = 0; count && *size <= limit; *size += count) {
		if (!await_input(fd))
			exit(EXIT_FAILURE);
		count = read(fd, bytes + *size, limit + 1 - *size);
		if (count < 0)
			die("%s: %s", path, strerror(errno));
	}
	if (*size > limit)
		die("%s: larger than %s", path, g_format_size_full(limit, G_FORMAT_SIZE_IEC_UNITS));
	close(fd);
	return bytes;
}
