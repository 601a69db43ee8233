// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl bar: a percentage, exact to the column of dots. */
#include "area.h"
#include "input.h"

#define FULL_BLOCK	0x2588
#define THINNEST_BLOCK	0x258f

#define PERCENTAGE	"^\\s*[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)\\s*%?\\s*$"

struct request {
	struct area area;
	bool as_dots;
};

/*
 * A percentage may have blanks around it, a per cent sign, or a decimal comma, as programs print
 * it. A computed value may also pass 0 or 100 by a fraction.
 */
static double parse_percentage(const char *text)
{
	g_autofree char *number = g_strdelimit(g_strdup(text), ",", '.');
	double value = g_ascii_strtod(number, NULL);

	if (!g_regex_match_simple(PERCENTAGE, number, 0, 0) || value <= -1 || value >= 101)
		die_usage("the bar's value is '%s'; use 0 to 100", text);
	return CLAMP(value, 0, 100);
}

/* The block character that lights the left @dots columns of its cell */
static gunichar block_of(int dots)
{
	u8 row = LCD_GLYPH_ROW_MASK << (LCD_GLYPH_WIDTH - dots) & LCD_GLYPH_ROW_MASK;
	struct lcd_glyph glyph;

	for (gunichar c = FULL_BLOCK; c <= THINNEST_BLOCK; c++)
		if (lcd_builtin_glyph(c, &glyph) && glyph.rows[0] == row)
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

/* The bar leaves a gap below it, as letters do. A dotted line shows how far it can go. */
static void paint_bar(struct target *target, const struct area *area, double share)
{
	struct box box = area_box(area, target);
	int length = share * box.width + 0.5, height = box.height - box.height / LCD_GLYPH_HEIGHT;
	struct lcd_frame frame;

	for (int x = 0; x < box.width; x++)
		frame.columns[x] = x < length ? lcd_column_dots(0, height) :
						(u64)(x % 2) << height / 2;
	box_paint(box, target, &frame);
}

static void show_bar(struct target *target, const char *value, const void *data)
{
	const struct request *request = data;
	const struct area *area = &request->area;
	double share = parse_percentage(value) / 100;

	if (request->as_dots)
		paint_bar(target, area, share);
	else
		print_bar(target, area, share * area->columns * LCD_GLYPH_WIDTH + 0.5);
	area_end(area, target, area->rows, area->columns);
}

void bar_command(struct target *target, int argc, char **argv)
{
	static const struct option options[] = {
		{ "at", required_argument, NULL, 'a' },
		{ "width", required_argument, NULL, 'w' },
		{ "text", no_argument, NULL, 't' },
		{}
	};
	struct request request = {
		.area = { .row = target->rows - 1, .rows = 1 },
		.as_dots = lcd_glass_has_dots(&target->panel.glass),
	};
	char *value = NULL;
	int option;

	while ((option = parse_options_around(argc, argv, "a:w:t", options, &value)) != -1) {
		if (option == 't')
			request.as_dots = false;
		else
			area_take_option(&request.area, target, option);
	}
	area_fit(&request.area, target);
	if (!show_each_line(target, value, show_bar, &request))
		die_usage("bar takes a number from 0 to 100, or one on each line of its input");
}
