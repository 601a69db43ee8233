// SPDX-License-Identifier: GPL-2.0-only
/*
 * Redrawing a part of the screen in one update, so that nothing flickers. The rest
 * stays, and the cursor is left where a caption would go.
 */
#include "area.h"

static bool parse_place(const char *text, int most, int *place)
{
	unsigned int number;

	if (!parse_number(text, most, &number) || !number)
		return false;
	*place = number - 1;
	return true;
}

/* --at or --width, with its value in optarg */
void area_take_option(struct area *area, const struct target *target, int option)
{
	g_auto(GStrv) parts = g_strsplit(optarg, ",", 2);

	if (option == 'w') {
		if (!parse_place(optarg, target->columns, &area->columns))
			die_usage("the width is '%s'; use 1 to %d", optarg, target->columns);
		area->columns++;
	} else if (!parts[0] || !parse_place(parts[0], target->rows, &area->row) ||
		   (parts[1] && !parse_place(parts[1], target->columns, &area->column))) {
		die_usage("the place is '%s'; use ROW or ROW,COLUMN, from 1,1 to %d,%d", optarg,
			  target->rows, target->columns);
	}
}

void area_fit(struct area *area, const struct target *target)
{
	int room = target->columns - area->column;

	if (area->columns > room)
		die_usage("from column %d, the width can be %d at most", area->column + 1, room);
	if (!area->columns)
		area->columns = room;
}

/* On a graphic panel, the last column takes the dots that are left over. */
int area_width_in_dots(const struct area *area, const struct target *target)
{
	if (area->column + area->columns == target->columns)
		return target->panel.glass.width - area->column * LCD_CELL_WIDTH;
	return area->columns * LCD_CELL_WIDTH;
}

/* Below the area, or else beside it */
static void append_caption_place(GString *text, const struct area *area,
				 const struct target *target)
{
	bool below = area->row + area->rows < target->rows;

	g_string_append_printf(text, "\033[%d;%dH", area->row + (below ? area->rows : 0) + 1,
			       area->column + (below ? 0 : area->columns) + 1);
}

/* Each of @rows has a character for each of the area's columns, or fewer. */
void area_print(const struct area *area, struct target *target, GString **rows)
{
	g_autoptr(GString) text = g_string_new(NULL);

	for (int row = 0; row < area->rows; row++) {
		int padding = area->columns - g_utf8_strlen(rows[row]->str, -1);

		g_string_append_printf(text, "\033[%d;%dH%s%*s", area->row + row + 1,
				       area->column + 1, rows[row]->str, padding, "");
	}
	append_caption_place(text, area, target);
	target_print(target, true, text->str);
}

void area_paint(const struct area *area, struct target *target, area_painter is_lit,
		const void *picture)
{
	int left = area->column * LCD_CELL_WIDTH, top = area->row * LCD_CELL_HEIGHT;
	size_t stride = lcd_raster_stride(target->panel.glass.width);
	g_autoptr(GString) text = g_string_new(NULL);
	u8 raster[LCD_MAX_RASTER_SIZE];

	target->ops->get_dots(target, raster);
	for (int y = 0; y < area->rows * LCD_CELL_HEIGHT; y++) {
		for (int x = 0; x < area_width_in_dots(area, target); x++) {
			u8 *byte = &raster[(top + y) * stride + (left + x) / 8];
			u8 dot = 0x80 >> (left + x) % 8;

			*byte = is_lit(picture, x, y) ? *byte | dot : *byte & ~dot;
		}
	}
	target->ops->draw(target, raster);
	append_caption_place(text, area, target);
	target_print(target, true, text->str);
}
