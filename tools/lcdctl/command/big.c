// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl big: text that can be read across a room. */
#include "area.h"
#include "core/text/render.h"
#include "signs.h"

struct request {
	struct area area;
	unsigned int size;	/* in rows; 0 for the largest that fits */
	bool centered;
	const char *text;
};

/* The text as a graphic panel draws it, and how it is to be enlarged */
struct enlargement {
	struct lcd_frame frame;
	int scale, indent;
};

static void print_signs(struct target *target, struct request *request)
{
	struct area *area = &request->area;
	char *lines[SIGNS_LARGE];
	int width, indent;

	if (request->size == 3)
		die_usage("on a character panel the size is 2 or 4");
	area->rows = area->rows == SIGNS_LARGE ? SIGNS_LARGE : SIGNS_SMALL;
	width = draw_signs(request->text, area->rows, area->columns, lines);
	if (width > area->columns)
		die("'%s' needs %d columns, and has %d", request->text, width, area->columns);

	indent = request->centered ? (area->columns - width) / 2 : 0;
	area_print(area, target, indent, lines);
	area_end(area, target, area->rows, indent + width);
	for (int row = 0; row < area->rows; row++)
		g_free(lines[row]);
}

static bool is_in_enlargement(const void *picture, int x, int y)
{
	const struct enlargement *big = picture;

	return x >= big->indent &&
	       big->frame.columns[(x - big->indent) / big->scale] >> y / big->scale & 1;
}

/* Enlarged text has each row of dots @scale times over, which ordinary text has not. */
static bool shows_text_at(const struct area *area, struct target *target, int scale)
{
	const struct lcd_glass *glass = &target->panel.glass;
	int left = area->column * LCD_CELL_WIDTH, top = area->row * LCD_CELL_HEIGHT;
	u8 raster[LCD_MAX_RASTER_SIZE];
	struct lcd_frame frame;

	target->ops->get_dots(target, raster);
	lcd_frame_from_raster(&frame, raster, glass->width, glass->height);
	for (int x = left; x < left + area_width_in_dots(area, target); x++) {
		u64 dots = frame.columns[x] >> top;

		for (int y = 0; y < scale * LCD_CELL_HEIGHT; y++)
			if ((dots >> y ^ dots >> (y - y % scale)) & 1)
				return false;
	}
	return true;
}

static void paint_text(struct target *target, struct request *request)
{
	const struct lcd_glass one_row = { .width = LCD_MAX_WIDTH, .height = LCD_CELL_HEIGHT };
	struct area *area = &request->area;
	int room = area_width_in_dots(area, target), width;
	struct enlargement big;
	struct lcd_screen screen;

	lcd_screen_init(&screen, &one_row);
	screen.overflow = LCD_OVERFLOW_CLIP;
	lcd_writer_print(&screen, request->text);
	lcd_render(&screen, &big.frame);
	/* The gap after the last character need not fit. */
	width = MAX(lcd_flow_position(&screen.content.flow).column * LCD_CELL_WIDTH - 1, 0);

	big.scale = area->rows;
	while (!request->size && big.scale > SIGNS_SMALL && width * big.scale > room)
		big.scale--;
	if (width * big.scale > room)
		die("'%s' is too long: at size %d, %d characters fit", request->text, big.scale,
		    (room / big.scale + 1) / LCD_CELL_WIDTH);
	big.indent = request->centered ? (room - width * big.scale) / 2 : 0;

	/* What a shorter, and so larger, text has left below must go. A caption there stays. */
	while (area->rows > big.scale && !shows_text_at(area, target, area->rows))
		area->rows--;
	area_paint(area, target, is_in_enlargement, &big);
	area_end(area, target, big.scale,
		 (big.indent + width * big.scale + LCD_CELL_WIDTH - 1) / LCD_CELL_WIDTH);
}

static void parse_request(struct request *request, struct target *target, int argc, char **argv)
{
	static const struct option options[] = {
		{ "at", required_argument, NULL, 'a' },
		{ "width", required_argument, NULL, 'w' },
		{ "size", required_argument, NULL, 's' },
		{ "center", no_argument, NULL, 'c' },
		{}
	};
	const char *letters = "a:w:s:c";
	char *text = NULL;
	int option;

	while ((option = parse_options_around(argc, argv, letters, options, &text)) != -1) {
		if (option == 'c')
			request->centered = true;
		else if (option != 's')
			area_take_option(&request->area, target, option);
		else if (!parse_number(optarg, SIGNS_LARGE, &request->size) ||
			 request->size < SIGNS_SMALL)
			die_usage("the size is '%s'; use 2 to 4", optarg);
	}
	if (!text)
		die_usage("big takes a text, as in: big 12:34");
	if (!g_utf8_validate(text, -1, NULL) || strpbrk(text, "\n\r\f\033"))
		die_usage("big takes one line of UTF-8, without escapes");
	request->text = text;
}

void big_command(struct target *target, int argc, char **argv)
{
	struct request request = {};
	struct area *area = &request.area;
	int room, least;

	parse_request(&request, target, argc, argv);
	area_fit(area, target);
	room = target->rows - area->row;
	least = request.size ?: SIGNS_SMALL;
	if (room < least)
		die("big needs %d rows, and has %d from row %d on", least, room, area->row + 1);
	area->rows = request.size ?: (unsigned int)MIN(room, SIGNS_LARGE);

	if (lcd_glass_has_dots(&target->panel.glass))
		paint_text(target, &request);
	else
		print_signs(target, &request);
}
