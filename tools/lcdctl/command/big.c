// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl big: text that can be read across a room. */
#include "area.h"
#include "core/text/render.h"

#define SMALLEST	2
#define LARGEST		4

/*
 * A character panel's signs are made of the font's blocks, which get glyph slots as
 * any letter does; see blocks[]. A @narrow sign stands in the gap between its neighbours.
 */
static const struct sign {
	gunichar c;
	bool narrow;
	const char *two_rows[2], *four_rows[4];
} signs[] = {
	{ '0', false, { "#^#", "#_#" }, { "#T#", "# #", "# #", "TTT" } },
	{ '1', false, { "^# ", "_#_" }, { "m# ", " # ", " # ", "TTT" } },
	{ '2', false, { "==#", "#__" }, { "TT#", "mm#", "#  ", "TTT" } },
	{ '3', false, { "^=#", "__#" }, { "TT#", "mm#", "  #", "TTT" } },
	{ '4', false, { "#_#", "  #" }, { "# #", "#m#", "  #", "  T" } },
	{ '5', false, { "#==", "__#" }, { "#TT", "#mm", "  #", "TTT" } },
	{ '6', false, { "#==", "#_#" }, { "#TT", "#mm", "# #", "TTT" } },
	{ '7', false, { "^^#", "  #" }, { "TT#", "  #", "  #", "  T" } },
	{ '8', false, { "#=#", "#_#" }, { "#T#", "#m#", "# #", "TTT" } },
	{ '9', false, { "#=#", "__#" }, { "#T#", "#m#", "  #", "TTT" } },
	{ ' ', false, { "   ", "   " }, { "   ", "   ", "   ", "   " } },
	{ 'C', false, { "#^", "#_" }, { "#T", "# ", "# ", "TT" } },
	{ 'F', false, { "#=", "# " }, { "#T", "#m", "# ", "T " } },
	{ '%', false, { "O/", "/O" }, { "T #", " mT", "#  ", "T T" } },
	{ '-', false, { "_", " " }, { " ", "m", " ", " " } },
	{ ':', true, { "*", "*" }, { " ", "*", "*", " " } },
	{ '.', true, { " ", "_" }, { " ", " ", " ", "*" } },
	{ L'°', true, { "O", " " }, { "O", " ", " ", " " } },
};

/* A full cell; thin strokes at its top, its foot and both; its two halves; a dot */
static const char *const blocks[][2] = {
	{ "#", "█" }, { "^", "\uf100" }, { "_", "▂" }, { "=", "\uf101" },
	{ "T", "▀" }, { "m", "▄" }, { "*", "•" },
};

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

static const struct sign *find_sign(const char *text)
{
	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		if (signs[i].c == g_utf8_get_char(text))
			return &signs[i];
	die_usage("a character panel has no big '%.*s'; it has digits and : . - ° %% C F",
		  (int)(g_utf8_next_char(text) - text), text);
}

static GString *row_of_signs(const char *text, int row, int rows)
{
	GString *cells = g_string_new(NULL);
	bool gap = false;

	for (; *text; text = g_utf8_next_char(text)) {
		const struct sign *sign = find_sign(text);

		if (gap && !sign->narrow)
			g_string_append_c(cells, ' ');
		g_string_append(cells, (rows == LARGEST ? sign->four_rows : sign->two_rows)[row]);
		gap = !sign->narrow;
	}
	for (size_t i = 0; i < ARRAY_SIZE(blocks); i++)
		g_string_replace(cells, blocks[i][0], blocks[i][1], 0);
	return cells;
}

static void print_signs(struct target *target, struct request *request)
{
	struct area *area = &request->area;
	GString *rows[LARGEST];

	if (request->size == 3)
		die_usage("on a character panel the size is 2 or 4");
	area->rows = area->rows == LARGEST ? LARGEST : SMALLEST;
	for (int row = 0; row < area->rows; row++) {
		int spare;

		rows[row] = row_of_signs(request->text, row, area->rows);
		spare = area->columns - g_utf8_strlen(rows[row]->str, -1);
		if (spare < 0)
			die("'%s' needs %d columns, and has %d", request->text,
			    area->columns - spare, area->columns);
		for (int i = 0; request->centered && i < spare / 2; i++)
			g_string_prepend_c(rows[row], ' ');
	}
	area_print(area, target, rows);
	for (int row = 0; row < area->rows; row++)
		g_string_free(rows[row], true);
}

static bool is_in_enlargement(const void *picture, int x, int y)
{
	const struct enlargement *big = picture;

	return x >= big->indent &&
	       big->frame.columns[(x - big->indent) / big->scale] >> y / big->scale & 1;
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

	while (!request->size && area->rows > SMALLEST && width * area->rows > room)
		area->rows--;
	big.scale = area->rows;
	if (width * big.scale > room)
		die("'%s' is too long: at size %d, %d characters fit", request->text, big.scale,
		    (room / big.scale + 1) / LCD_CELL_WIDTH);
	big.indent = request->centered ? (room - width * big.scale) / 2 : 0;
	area_paint(area, target, is_in_enlargement, &big);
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
		else if (!parse_number(optarg, LARGEST, &request->size) || request->size < SMALLEST)
			die_usage("the size is '%s'; use %d to %d", optarg, SMALLEST, LARGEST);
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
	least = request.size ?: SMALLEST;
	if (room < least)
		die("big needs %d rows, and has %d from row %d on", least, room, area->row + 1);
	area->rows = request.size ?: (unsigned int)MIN(room, LARGEST);

	if (lcd_glass_has_dots(&target->panel.glass))
		paint_text(target, &request);
	else
		print_signs(target, &request);
}
