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

/* Print @lines after @indent blanks, padded to the area's width. Each line must fit. */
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

/*
 * A drawing has taken @rows and @columns of the area. Put the cursor where a caption goes: below
 * the drawing, or else beside the area, or else beside the drawing.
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

/* The last column takes the dots that are left over. */
struct box area_box(const struct area *area, const struct target *target)
{
	const struct lcd_font *font = &target->font.core;
	struct box box = {
		area->column * font->width, area->row * font->height,
		area->columns * font->width, area->rows * font->height,
	};

	if (area->column + area->columns == target->columns)
		box.width = target->panel.glass.width - box.left;
	return box;
}

static void read_screen(struct target *target, struct lcd_frame *screen)
{
	const struct lcd_glass *glass = &target->panel.glass;
	u8 raster[LCD_MAX_RASTER_SIZE];

	target->ops->get_dots(target, raster);
	lcd_frame_from_raster(screen, raster, glass->width, glass->height);
}

void box_read(struct box box, struct target *target, struct lcd_frame *frame)
{
	struct lcd_frame screen;

	read_screen(target, &screen);
	*frame = (struct lcd_frame) {};
	for (int x = 0; x < box.width; x++)
		frame->columns[x] = screen.columns[box.left + x] >> box.top &
				    lcd_column_dots(0, box.height);
}

void box_paint(struct box box, struct target *target, const struct lcd_frame *frame)
{
	u64 inside = lcd_column_dots(box.top, box.height);
	u8 raster[LCD_MAX_RASTER_SIZE];
	struct lcd_frame screen;

	read_screen(target, &screen);
	for (int x = 0; x < box.width; x++) {
		u64 *column = &screen.columns[box.left + x];

		*column = (*column & ~inside) | (frame->columns[x] << box.top & inside);
	}
	lcd_frame_to_raster(&screen, raster, target->panel.glass.width, target->panel.glass.height);
	target->ops->draw(target, raster);
}
