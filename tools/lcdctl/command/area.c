// SPDX-License-Identifier: GPL-2.0-only
/* Redrawing a part of the screen in one update, so that nothing flickers. */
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

/* Each of @lines has a character for each of the area's columns after @indent, or fewer. */
void area_print(const struct area *area, struct target *target, int indent, char **lines)
{
	g_autoptr(GString) text = g_string_new(NULL);

	for (int row = 0; row < area->rows; row++) {
		int padding = area->columns - indent - g_utf8_strlen(lines[row], -1);

		g_string_append_printf(text, "\033[%d;%dH%*s%s%*s", area->row + row + 1,
				       area->column + 1, indent, "", lines[row], padding, "");
	}
	target_print(target, true, text->str);
}

void area_paint(const struct area *area, struct target *target, area_painter is_lit,
		const void *picture)
{
	int left = area->column * LCD_CELL_WIDTH, top = area->row * LCD_CELL_HEIGHT;
	size_t stride = lcd_raster_stride(target->panel.glass.width);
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
}

/*
 * Put the cursor where a caption goes, for a drawing that takes @rows and @columns of
 * the area: below it, or else beside the area, or else beside the drawing.
 */
void area_end(const struct area *area, struct target *target, int rows, int columns)
{
	struct lcd_position at = { area->row, area->column };
	g_autofree char *move = NULL;

	if (at.row + rows < target->rows)
		at.row += rows;
	else if (at.column + area->columns < target->columns)
		at.column += area->columns;
	else
		at.column += columns + 1;
	move = g_strdup_printf("\033[%d;%dH", at.row + 1, at.column + 1);
	target_print(target, true, move);
}
