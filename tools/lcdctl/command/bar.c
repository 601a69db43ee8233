// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl bar: a percentage, exact to the column of dots. */
#include "area.h"

#define FULL_BLOCK	0x2588
#define THINNEST_BLOCK	0x258f

#define PERCENTAGE	"^\\s*[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)\\s*%?\\s*$"

/* A graphic panel's bar leaves its row's last line free, as letters do. */
#define BAR_HEIGHT	(LCD_CELL_HEIGHT - 1)

/*
 * As programs print one: with blanks around it, a per cent sign, or a decimal comma. A computed
 * one may also pass either end by a fraction.
 */
static double parse_percentage(const char *text)
{
	g_autofree char *number = g_strdelimit(g_strdup(text), ",", '.');
	double value = g_ascii_strtod(number, NULL);

	if (!g_regex_match_simple(PERCENTAGE, number, 0, 0) || value <= -1 || value >= 101)
		die_usage("the bar's value is '%s'; use 0 to 100", text);
	return CLAMP(value, 0, 100);
}

/* The character that the font draws as so many columns of dots, from the left */
static gunichar block_of(int dots)
{
	u8 row = LCD_GLYPH_ROW_MASK << (LCD_GLYPH_WIDTH - dots) & LCD_GLYPH_ROW_MASK;
	struct lcd_glyph glyph;

	for (gunichar c = FULL_BLOCK; c <= THINNEST_BLOCK; c++)
		if (lcd_font_glyph(c, &glyph) && glyph.rows[0] == row)
			return c;
	return ' ';
}

static void print_bar(struct target *target, const struct area *area, int dots)
{
	g_autoptr(GString) row = g_string_new(NULL);

	for (; dots > 0; dots -= LCD_GLYPH_WIDTH)
		g_string_append_unichar(row, block_of(MIN(dots, LCD_GLYPH_WIDTH)));
	area_print(area, target, 0, &row->str);
}

/* A dotted line shows how far the bar can go. */
static bool is_on_bar(const void *length, int x, int y)
{
	if (x < *(const int *)length)
		return y < BAR_HEIGHT;
	return y == BAR_HEIGHT / 2 && x % 2;
}

void bar_command(struct target *target, int argc, char **argv)
{
	static const struct option options[] = {
		{ "at", required_argument, NULL, 'a' },
		{ "width", required_argument, NULL, 'w' },
		{ "text", no_argument, NULL, 't' },
		{}
	};
	struct area area = { .row = target->rows - 1, .rows = 1 };
	bool as_dots = lcd_glass_has_dots(&target->panel.glass);
	char *value = NULL;
	double share;
	int option, dots;

	while ((option = parse_options_around(argc, argv, "a:w:t", options, &value)) != -1) {
		if (option == 't')
			as_dots = false;
		else
			area_take_option(&area, target, option);
	}
	if (!value)
		die_usage("bar takes a number from 0 to 100");
	share = parse_percentage(value) / 100;
	area_fit(&area, target);

	if (as_dots) {
		dots = share * area_width_in_dots(&area, target) + 0.5;
		area_paint(&area, target, is_on_bar, &dots);
	} else {
		print_bar(target, &area, share * area.columns * LCD_GLYPH_WIDTH + 0.5);
	}
	area_end(&area, target, area.rows, area.columns);
}
