// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl glyph: text art becomes one of the user's glyphs. */
#include "base/encoding.h"
#include "command.h"

#define MAX_ART_SIZE	4096
#define LIT_DOTS	"#*@xXoO1█"
#define DARK_DOTS	". _-0"

static u8 parse_row(const char *path, int number, char *line)
{
	int x = 0, dots = 0;

	for (const char *c = g_strchomp(line); *c; c = g_utf8_next_char(c), x++) {
		bool lit = g_utf8_strchr(LIT_DOTS, -1, g_utf8_get_char(c));

		if (!lit && !strchr(DARK_DOTS, *c))
			die("%s:%d: '%.*s' is not a dot; use # for a lit one and . for a dark one",
			    path, number, (int)(g_utf8_next_char(c) - c), c);
		if (x >= LCD_GLYPH_WIDTH)
			die("%s:%d: a row has %d dots at most", path, number, LCD_GLYPH_WIDTH);
		dots |= lit << (LCD_GLYPH_WIDTH - 1 - x);
	}
	return dots;
}

void glyph_command(struct target *target, int argc, char **argv)
{
	const char *path = argc > 2 ? argv[2] : "-";
	g_autoptr(GString) escape = g_string_new(NULL);
	g_auto(GStrv) lines = NULL;
	unsigned int number;
	int rows;

	if (argc < 2 || argc > 3 || !parse_number(argv[1], LCD_USER_GLYPHS - 1, &number))
		die_usage("glyph takes a number from 0 to 7, and a file");
	lines = read_text_lines(path, MAX_ART_SIZE);
	for (rows = g_strv_length(lines); rows && !*g_strchomp(lines[rows - 1]); rows--)
		;
	if (!rows)
		die("%s: it is empty; draw up to 8 rows of 5 dots", path);
	if (rows > LCD_GLYPH_HEIGHT)
		die("%s:%d: a glyph has %d rows at most", path, rows, LCD_GLYPH_HEIGHT);

	g_string_printf(escape, "\033[LG%u", number);
	for (int row = 0; row < LCD_GLYPH_HEIGHT; row++)
		g_string_append_printf(escape, "%02x",
				       row < rows ? parse_row(path, row + 1, lines[row]) : 0);
	target_print(target, true, g_string_append_c(escape, ';')->str);
}
