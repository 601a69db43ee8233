// SPDX-License-Identifier: GPL-2.0-only
/*
 * A character panel's large digits. They are made of the font's block characters, which take glyph
 * slots as any letter does. So one text should need no more than eight kinds of block.
 */
#include "base/base.h"
#include "signs.h"

enum face { TWO_ROWS, FOUR_ROWS, NARROW, FACES };

/*
 * In @art, '|' separates the rows, and each letter stands for one of blocks[]. A @snug sign stands
 * in the gap between its neighbours.
 */
struct sign {
	const char *text;
	const char *art[FACES];
	bool snug;
};

static const struct sign signs[] = {
	{ "0", { "#^#|#_#", "#T#|# #|# #|TTT", "pq|lr|lr|TT" }, false },
	{ "1", { "^# |_#_", "m# | # | # |TTT", "Tl| l| l|TT" }, false },
	{ "2", { "==#|#__", "TT#|mm#|#  |TTT", "Tq| d|p |TT" }, false },
	{ "3", { "^=#|__#", "TT#|mm#|  #|TTT", "Tq| d| r|TT" }, false },
	{ "4", { "#_#|  #", "# #|#m#|  #|  T", "lr|bd| r| T" }, false },
	{ "5", { "#==|__#", "#TT|#mm|  #|TTT", "pT|b | q|TT" }, false },
	{ "6", { "#==|#_#", "#TT|#mm|# #|TTT", "pT|b |lq|TT" }, false },
	{ "7", { "^^#|  #", "TT#|  #|  #|  T", "Tq| r| r| T" }, false },
	{ "8", { "#=#|#_#", "#T#|#m#|# #|TTT", "pq|bd|lr|TT" }, false },
	{ "9", { "#=#|__#", "#T#|#m#|  #|TTT", "pq|bd| r|TT" }, false },
	{ " ", { "   |   ", "   |   |   |   ", "  |  |  |  " }, false },
	{ "C", { "#^|#_", "#T|# |# |TT", "pT|l |l |TT" }, false },
	{ "F", { "#=|# ", "#T|#m|# |T " }, false },
	{ "%", { "o/|/o", "T #| mT|#  |T T" }, false },
	{ "-", { "m| ", " |m| | ", " | |T| " }, false },
	{ "+", { "+| ", " |+| | " }, false },
	{ ":", { "*|*", " |*|*| ", " |*|*| " }, true },
	{ ".", { " |.", " | | |*", " | | |*" }, true },
	{ ",", { " |,", " | | |," }, true },
	{ "°", { "o| ", "o| | | " }, true },
	{ "AM", { "A|M", "A|M| | ", "A|M| | " }, true },
	{ "PM", { "P|M", " | |P|M", " | |P|M" }, true },
};

/* variants[] begins with the slim signs. They make room for the next entry, the roomy point. */
#define SLIM_SIGNS	3
#define ROOMY_POINT	BIT(SLIM_SIGNS)

/* Each roomy variant replaces its usual sign if it fits. The most important come first. */
static const struct sign variants[] = {
	{ "°C", { "o|C" }, true },
	{ "°F", { "o|F" }, true },
	{ "1", { "#|#" }, false },

	{ ".", { " |m", " | | |T" }, false },
	{ ",", { " |,", " | | |#" }, false },
	{ "-", { "mm|  ", "  |mm|  |  " }, false },
	{ "+", { "_#_| T ", " m |m#m| # |   " }, false },
	{ "°", { "o| ", "#T#|TTT|   |   " }, false },
	{ "%", { NULL, "##  m#|  m#T |m#T mm|T   TT" }, false },
	{ "AM", { "AM|  ", "AM|  |  |  ", "AM|  |  |  " }, false },
	{ "PM", { "  |PM", "  |  |  |PM", "  |  |  |PM" }, false },
};

/* What each letter of the art stands for. The font has the private-use characters for this. */
static const char *const blocks[][2] = {
	{ "#", "█" }, { "T", "▀" }, { "m", "▄" }, { "_", "▂" }, { "*", "•" },
	{ "l", "▌" }, { "r", "▐" }, { "p", "▛" }, { "q", "▜" },
	{ "b", "▙" }, { "d", "▟" },
	{ "^", "\uf100" }, { "=", "\uf101" }, { "o", "\uf102" }, { "/", "\uf103" },
	{ ".", "\uf104" }, { ",", "\uf105" },
};

/* @chosen has BIT(i) for each of variants[] that is to be used. */
static const struct sign *find_sign(const char *text, unsigned int chosen)
{
	for (size_t i = 0; i < ARRAY_SIZE(variants); i++)
		if (chosen & BIT(i) && g_str_has_prefix(text, variants[i].text))
			return &variants[i];
	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		if (g_str_has_prefix(text, signs[i].text))
			return &signs[i];
	die_usage("a character panel has no big '%.*s'; it has digits and %s",
		  (int)(g_utf8_next_char(text) - text), text, ": . , + - ° % C F AM PM");
}

/* One row of the text's art; NULL if the face lacks a sign */
static GString *draw_row(const char *text, enum face face, unsigned int chosen, int row)
{
	g_autoptr(GString) cells = g_string_new(NULL);
	const struct sign *sign;
	bool gap = false;

	for (; *text; text += strlen(sign->text)) {
		size_t width;

		sign = find_sign(text, chosen);
		if (!sign->art[face])
			return NULL;
		if (gap && !sign->snug)
			g_string_append_c(cells, ' ');
		width = strcspn(sign->art[face], "|");
		g_string_append_len(cells, sign->art[face] + row * (width + 1), width);
		gap = !sign->snug;
	}
	return g_steal_pointer(&cells);
}

static int width_of(const char *text, enum face face, unsigned int chosen)
{
	g_autoptr(GString) cells = draw_row(text, face, chosen, 0);

	return cells ? (int)cells->len : G_MAXINT;
}

/*
 * A point that touches the digits' feet is easily missed. Returns the slim variants that make room
 * for the roomy point.
 */
static unsigned int make_room_for_point(const char *text, enum face face, int columns)
{
	for (unsigned int slim = 0; strchr(text, '.') && slim < ROOMY_POINT; slim++)
		if (width_of(text, face, slim | ROOMY_POINT) <= columns)
			return slim;
	return 0;
}

/* As date prints them, AM and PM follow a blank, and may be in lower case. */
static char *tidy_time(const char *text)
{
	g_autoptr(GRegex) half_day = g_regex_new(" ?([ap]m)", G_REGEX_CASELESS, 0, NULL);

	return g_regex_replace(half_day, text, -1, 0, "\\U\\1", 0, NULL);
}

/*
 * Fill @lines with @rows lines of UTF-8, for the caller to free, and return their width. The signs
 * are as roomy as @columns allows. If the text does not fit, the width exceeds @columns.
 */
int draw_signs(const char *text, int rows, int columns, char *lines[SIGNS_LARGE])
{
	enum face face = rows == SIGNS_LARGE ? FOUR_ROWS : TWO_ROWS;
	g_autofree char *tidy = tidy_time(text);
	int width = width_of(tidy, face, 0);
	unsigned int chosen;

	if (face == FOUR_ROWS && width > columns && width_of(tidy, NARROW, 0) < width)
		face = NARROW;
	chosen = make_room_for_point(tidy, face, columns);
	for (size_t i = SLIM_SIGNS; i < ARRAY_SIZE(variants); i++)
		if (width_of(tidy, face, chosen | BIT(i)) <= columns)
			chosen |= BIT(i);

	for (int row = 0; row < rows; row++) {
		GString *cells = draw_row(tidy, face, chosen, row);

		for (size_t i = 0; i < ARRAY_SIZE(blocks); i++)
			g_string_replace(cells, blocks[i][0], blocks[i][1], 0);
		lines[row] = g_string_free(cells, false);
	}
	return width_of(tidy, face, chosen);
}
