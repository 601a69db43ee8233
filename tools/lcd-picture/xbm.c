// SPDX-License-Identifier: GPL-2.0-only
/*
 * XBM, which is C source. gdk-pixbuf's loader for it needs a temporary file,
 * and tells the picture's size only after it has allocated the memory.
 */
#include "lcd-picture.h"

/* Skip white space and comments. */
static const char *skip_blanks(const char *text)
{
	for (;;) {
		if (g_ascii_isspace(*text)) {
			text++;
		} else if (text[0] == '/' && text[1] == '/') {
			text += strcspn(text, "\r\n");
		} else if (text[0] == '/' && text[1] == '*') {
			const char *end = strstr(text + 2, "*/");

			text = end ? end + 2 : text + strlen(text);
		} else {
			return text;
		}
	}
}

static const char *word_end(const char *text)
{
	return text + strcspn(text, " \t\r\n{");
}

static bool ends_with(const char *word, const char *end, const char *suffix)
{
	size_t length = strlen(suffix);

	return (size_t)(end - word) >= length && !memcmp(end - length, suffix, length);
}

/* Read up to the array's brace. X10's files have 16 @bits to a number, and X11's have 8. */
static const char *read_header(const char *text, int *width, int *height, int *bits)
{
	for (text = skip_blanks(text); *text && *text != '{'; text = skip_blanks(word_end(text))) {
		const char *end = word_end(text);

		if (g_str_has_prefix(text, "#define")) {
			const char *name = skip_blanks(end);
			long value;

			end = word_end(name);
			value = strtol(end, NULL, 0);
			if (ends_with(name, end, "width"))
				*width = CLAMP(value, 0, INT_MAX);
			if (ends_with(name, end, "height"))
				*height = CLAMP(value, 0, INT_MAX);
			text = name;
		} else if (end - text == 5 && ends_with(text, end, "short")) {
			*bits = 16;
		}
	}
	return text;
}

/* Read a number of the array, and leave @text at the comma or brace after it. */
static unsigned int read_number(const struct image_file *file, const char **text, int bits)
{
	const char *start = **text == ',' || **text == '{' ? skip_blanks(*text + 1) : *text;
	unsigned long number;
	char *end;

	if (!*start || *start == '}')
		die_cut_short(file);
	number = strtoul(start, &end, 0);
	*text = skip_blanks(end);
	if (!**text || !strcmp(start, "0x"))
		die_cut_short(file);
	if (end == start || number >> bits || !strchr(",}", **text))
		die("%s: the file is broken: '%.*s' is not a number of %d bits", file->path,
		    (int)MIN(strcspn(start, ",} \r\n"), 16), start, bits);
	return number;
}

/* Replace the bytes with a raw PBM's, or return false if they are not an XBM's. */
bool xbm_to_pbm(struct image_file *file)
{
	int width = 0, height = 0, bits = 8;
	const char *text;
	GString *pbm;

	text = read_header(file->bytes->str, &width, &height, &bits);
	if (!width || !height)
		return false;
	check_size(file, width, height);

	pbm = g_string_new(NULL);
	g_string_printf(pbm, "P4\n%d %d\n", width, height);
	for (int y = 0; y < height; y++) {
		unsigned int number = 0;

		for (int x = 0; x < width; x += 8) {
			u8 byte = 0;

			if (x % bits == 0)
				number = read_number(file, &text, bits);
			/* XBM has the leftmost pixel in the lowest bit, and PBM in the highest. */
			for (int bit = 0; bit < 8; bit++, number >>= 1)
				byte = byte << 1 | (number & 1);
			g_string_append_c(pbm, byte);
		}
	}
	if (*text == ',' && g_ascii_isdigit(*skip_blanks(text + 1)))
		die("%s: the file is broken: it has more than %dx%d pixels", file->path, width,
		    height);
	g_string_free(file->bytes, true);
	file->bytes = pbm;
	return true;
}
