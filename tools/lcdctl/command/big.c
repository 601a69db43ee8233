// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl big: text that can be read across a room. */
#include "area.h"
#include "enlarge.h"
#include "input.h"
#include "signs.h"

struct request {
	struct area area;
	unsigned int size;	/* in rows; 0 for the largest that fits */
	bool centered;
	bool moves_caption;	/* false in a stream, where the user places any caption */
};

static void print_signs(struct target *target, const char *text, const struct request *request)
{
	struct area area = request->area;
	char *lines[SIGNS_LARGE];
	int width, indent;

	if (request->size == 3)
		die_usage("on a character panel the size is 2 or 4");
	area.rows = area.rows == SIGNS_LARGE ? SIGNS_LARGE : SIGNS_SMALL;
	width = draw_signs(text, area.rows, area.columns, lines);
	if (width > area.columns)
		die("'%s' needs %d columns, and has %d", text, width, area.columns);

	indent = request->centered ? (area.columns - width) / 2 : 0;
	area_print(&area, target, indent, lines);
	area_end(&area, target, area.rows, indent + width);
	for (int row = 0; row < area.rows; row++)
		g_free(lines[row]);
}

/* The dots of one row of text in a @column, moved to the top */
static u64 row_of(u64 column, int row, const struct lcd_font *font)
{
	return column >> row * font->height & lcd_column_dots(0, font->height);
}

static bool is_blank_row(const struct lcd_frame *frame, int row, const struct lcd_font *font)
{
	for (int x = 0; x < LCD_MAX_WIDTH; x++)
		if (row_of(frame->columns[x], row, font))
			return false;
	return true;
}

/*
 * @frame holds new text, @rows high, that replaces the old big text. Return how many rows to paint,
 * so that nothing is left of a larger old text. If the old text's caption must move, it is copied
 * into @frame.
 */
static int replace_old_text(struct target *target, const struct request *request,
			    struct lcd_frame *frame, int rows)
{
	const struct lcd_font *font = &target->font.core;
	struct area below = request->area;
	struct lcd_frame old;
	int old_rows, last;

	below.rows = target->rows - below.row;
	box_read(area_box(&below, target), target, &old);
	old_rows = enlarged_rows(&old, font, MIN(below.rows, SIGNS_LARGE));
	last = MAX(rows, old_rows);
	if (!request->moves_caption || !old_rows || last == below.rows ||
	    (rows >= old_rows && !is_blank_row(&old, rows, font)))
		return last;
	for (int x = 0; x < LCD_MAX_WIDTH; x++)
		frame->columns[x] |= row_of(old.columns[x], old_rows, font) << rows * font->height;
	return last + 1;
}

static void paint_text(struct target *target, const char *text, const struct request *request)
{
	const struct lcd_font *font = &target->font.core;
	struct area area = request->area;
	struct box box = area_box(&area, target);
	struct enlarged big = enlarge(text, font, box.width, box.height, request->size);
	int indent = request->centered ? (box.width - big.width) / 2 : 0;
	int rows = request->size ?: (unsigned int)(big.height + font->height - 1) / font->height;
	struct lcd_frame frame = {};

	memcpy(frame.columns + indent, big.frame.columns, big.width * sizeof(*frame.columns));
	area.rows = replace_old_text(target, request, &frame, rows);
	box_paint(area_box(&area, target), target, &frame);
	area_end(&area, target, rows, (indent + big.width + font->width - 1) / font->width);
}

static void show_big(struct target *target, const char *text, const void *request)
{
	if (!g_utf8_validate(text, -1, NULL) || strpbrk(text, "\n\r\f\033"))
		die_usage("big takes one line of UTF-8, without escapes");
	if (lcd_glass_has_dots(&target->panel.glass))
		paint_text(target, text, request);
	else
		print_signs(target, text, request);
}

/* Returns the text, or NULL if there is none. */
static char *parse_request(struct request *request, struct target *target, int argc, char **argv)
{
	static const struct option options[] = {
		{ "at", required_argument, NULL, 'a' },
		{ "width", required_argument, NULL, 'w' },
		{ "size", required_argument, NULL, 's' },
		{ "center", no_argument, NULL, 'c' },
		{}
	};
	unsigned int least = least_scale(&target->font.core);
	const char *letters = "a:w:s:c";
	char *text = NULL;
	int option;

	while ((option = parse_options_around(argc, argv, letters, options, &text)) != -1) {
		if (option == 'c')
			request->centered = true;
		else if (option != 's')
			area_take_option(&request->area, target, option);
		else if (!parse_number(optarg, SIGNS_LARGE, &request->size) ||
			 request->size < least)
			die_usage("the size is '%s'; use %u to 4", optarg, least);
	}
	return text;
}

void big_command(struct target *target, int argc, char **argv)
{
	struct request request = {};
	struct area *area = &request.area;
	g_autofree char *text = parse_request(&request, target, argc, argv);
	int room, least;

	request.moves_caption = text;
	area_fit(area, target);
	room = target->rows - area->row;
	least = request.size ?: (unsigned int)least_scale(&target->font.core);
	if (room < least)
		die("big needs %d rows, and has %d from row %d on", least, room, area->row + 1);
	area->rows = request.size ?: (unsigned int)MIN(room, SIGNS_LARGE);

	if (!show_each_line(target, text, show_big, &request))
		die_usage("big takes a text, as in: big 12:34; or one on each line of its input");
}
