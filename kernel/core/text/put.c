// SPDX-License-Identifier: GPL-2.0-only
/* From a character to the cells that it takes. */
#include "curses.h"
#include "cursor.h"
#include "put.h"

#define MAX_CELLS	(1 + LCD_MAX_TAIL)
#define WRITER_FLAGS	(LCD_CELL_REVERSE | LCD_CELL_MARQUEE | LCD_CELL_FIELD)

/* What the cells after @c's own must show on this screen; returns how many there are. */
static int find_tail(const struct lcd_screen *screen, u32 c, u32 tail[LCD_MAX_TAIL])
{
	const struct lcd_glass *glass = screen->glass;
	u32 shape;

	if (c < 0x80 || lcd_font_has_bitmap(&screen->font, c))
		return 0;
	tail[0] = lcd_char_shape(lcd_char_voicing(c));
	if (tail[0])
		return 1;

	shape = lcd_char_shape(c);
	if (!lcd_glass_has_dots(glass) && lcd_char_to_rom(glass->rom, shape) >= 0)
		return 0;
	return lcd_char_tail(shape, tail);
}

/* What each cell of @c shows; returns how many there are. */
static int spell(const struct lcd_writer *writer, u32 c, u32 letters[MAX_CELLS])
{
	int count = 1 + find_tail(writer->screen, c, letters + 1);

	/* A writer that has counted the columns gets as many as a terminal would use. */
	if (lcd_writer_rules(writer)->terminal_widths) {
		if (count == 1)
			letters[1] = ' ';
		count = 1 + lcd_char_is_wide(c);
	}
	letters[0] = count > 1 ? lcd_char_first_letter(c) : c;
	return count;
}

/*
 * Put the letters of @c, of which @done are there already, and then make them one
 * character. Where the row's end comes between them, they stay letters.
 */
static void put_letters(struct lcd_writer *writer, u32 c, u32 flags, int done)
{
	bool halves = lcd_writer_rules(writer)->terminal_widths;
	struct lcd_layout layout = lcd_writer_layout(writer);
	struct lcd_flow *flow = lcd_writer_flow(writer);
	u32 cells[MAX_CELLS];
	int count = spell(writer, c, cells);

	for (int i = done; i < count; i++)
		lcd_flow_put(flow, &layout, cells[i] | flags, halves ? count - i : 1);
	writer->last_char = c;
	if (count == 1 && !done)
		return;

	cells[0] = c;
	for (int i = 0; i < count; i++)
		cells[i] |= flags | (i ? LCD_CELL_TAIL : 0) |
			    (halves && count > 1 ? LCD_CELL_HALF : 0);
	lcd_flow_rewrite(flow, cells, count);
}

/* Join a combining mark to the character just put, if the two have a composed form. */
static void add_mark(struct lcd_writer *writer, u32 mark)
{
	u32 cell, composed;
	int count = lcd_flow_last_char(lcd_writer_flow(writer), &cell);

	composed = count ? lcd_char_compose(cell & LCD_CELL_CHAR, mark) : 0;
	if (composed)
		put_letters(writer, composed, cell & WRITER_FLAGS, count);
}

void lcd_put_char(struct lcd_writer *writer, u32 c)
{
	const struct lcd_modes *modes = &writer->modes;
	u32 flags = modes->reverse || modes->standout ? LCD_CELL_REVERSE : 0;

	if (modes->overflow == LCD_OVERFLOW_MARQUEE && c != ' ')
		flags |= LCD_CELL_MARQUEE | (modes->field ? LCD_CELL_FIELD : 0);
	if (lcd_char_takes_cell(&writer->cluster, c)) {
		lcd_cursor_for_text(writer);
		put_letters(writer, c, flags, 0);
	} else {
		add_mark(writer, c);
	}
}

/*
 * Repeat the last character. Once the screen and a marquee's line are full, more repeats change
 * only the column in which the text ends.
 */
void lcd_put_again(struct lcd_writer *writer, int count)
{
	if (count > LCD_LINE_LENGTH)
		count = LCD_LINE_LENGTH + (count - LCD_LINE_LENGTH) % writer->screen->columns;
	while (writer->last_char != LCD_NO_CHAR && count--) {
		lcd_put_char(writer, writer->last_char);
		lcd_yield();
	}
}
