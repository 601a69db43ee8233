/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ENCODING_H
#define ENCODING_H

#include <glib.h>
#include <stdbool.h>

#define UTF8_MARK	"\xef\xbb\xbf"

/**
 * struct decoder - turns UTF-16 and UTF-32 with a byte-order mark into UTF-8
 * @name: of the input, for messages
 * @pending: bytes that are not decoded yet
 * @unit: bytes to a code unit; 1 passes them through, 0 is not known yet
 * @big_endian: their order
 */
struct decoder {
	const char *name;
	GString *pending;
	int unit;
	bool big_endian;
};

GString *decode(struct decoder *decoder, const char *bytes, size_t count, bool last);
GString *to_utf8(const GString *bytes);
char **read_text_lines(const char *path, size_t limit);

#endif
