// SPDX-License-Identifier: GPL-2.0-only
/* Which cells of the grid are on the glass, after padding, display shift and marquee. */
#include "marquee.h"
#include "utf8.h"
#include "view.h"

/* The row that the cursor seems to be in: below its own, once padding shows */
static int apparent_row(const struct lcd_flow *flow)
{
	return flow->grid.cursor.row + min(flow->pending.shown, lcd_flow_padding(flow));
}

/* How many rows the region seems to have scrolled, once padding shows */
static int apparent_scroll(const struct lcd_flow *flow)
{
	const struct lcd_grid *grid = &flow->grid;

	return grid->cursor.row <= grid->bottom ? max(apparent_row(flow) - grid->bottom, 0) : 0;
}

/* The line that a row shows, or NULL for a row of padding */
static const struct lcd_text_line *line_of(const struct lcd_screen *screen, int row)
{
	const struct lcd_flow *flow = &screen->content.flow;
	const struct lcd_grid *grid = &flow->grid;
	int reach = apparent_row(flow);

	if (row > lcd_grid_floor(grid))
		return &grid->lines[row];
	if (row >= grid->top && row <= grid->bottom)
		row += apparent_scroll(flow);
	/* Below the region nothing scrolls, so padding wraps onto the last row itself. */
	else if (row == grid->rows - 1 && reach > row)
		return NULL;
	return row > grid->cursor.row && row <= reach ? NULL : &grid->lines[row];
}

static int marquee_length(const struct lcd_screen *screen, int row)
{
	const struct lcd_text_line *line = line_of(screen, row);

	return line ? lcd_marquee_length(screen, line) : 0;
}

/*
 * Mainline shifts the display in the controller, where one line holds 80 cells,
 * and rows 1 and 3 of a four-row panel are parts of the same line.
 */
static bool shift_as_chip(const struct lcd_screen *screen, struct lcd_position *at)
{
	int lower = screen->glass->buffer_width ?: (u32)screen->columns;
	bool shared = screen->rows > 2 && !lcd_glass_needs_two_chips(screen->glass);

	if (shared && at->row >= 2) {
		at->row -= 2;
		at->column += lower;
	}
	at->column += screen->content.flow.grid.shift;
	at->column %= screen->content.two_lines ? LCD_RING_LENGTH : LCD_SHIFT_PERIOD;
	if (shared && at->column >= lower) {
		at->row += 2;
		at->column -= lower;
	}
	return at->row < screen->rows && at->column < screen->columns;
}

/*
 * Turn a place on the glass into the row and the cell of its line that show there;
 * return false for a blank. @length is the row's marquee_length().
 */
static bool find_source(const struct lcd_screen *screen, struct lcd_position *at, int length)
{
	if (length) {
		const struct lcd_text_line *line = line_of(screen, at->row);
		int start = lcd_marquee_start(screen, line);

		if (at->column >= start)
			at->column = start + (at->column - start + line->marquee.offset) %
					     (length - start + LCD_MARQUEE_GAP);
		return at->column < length;
	}
	if (lcd_screen_rules(screen)->shifts_as_chip && !lcd_glass_has_dots(screen->glass))
		return shift_as_chip(screen, at);
	at->column = (at->column + screen->content.flow.grid.shift) % LCD_RING_LENGTH;
	return true;
}

void lcd_view_row(const struct lcd_screen *screen, int row, u32 cells[LCD_MAX_COLUMNS])
{
	int length = marquee_length(screen, row);

	for (int column = 0; column < screen->columns; column++) {
		struct lcd_position at = { row, column };
		const struct lcd_text_line *line = NULL;

		if (find_source(screen, &at, length))
			line = line_of(screen, at.row);
		cells[column] = line ? line->cells[at.column] : ' ';
	}
}

/* The dots that show where a cell of lcd_view_row() is LCD_CELL_PICTURE */
void lcd_view_picture(const struct lcd_screen *screen, struct lcd_frame *frame)
{
	const struct lcd_flow *flow = &screen->content.flow;

	*frame = flow->grid.picture;
	if (apparent_scroll(flow))
		lcd_grid_scroll_frame(&flow->grid, frame, flow->grid.top, apparent_scroll(flow));
}

/* Find a visible cursor on the glass. A cursor that waits beyond an edge shows at that edge. */
bool lcd_view_cursor(const struct lcd_screen *screen, struct lcd_position *at)
{
	const struct lcd_flow *flow = &screen->content.flow;
	int row = min(apparent_row(flow), lcd_grid_floor(&flow->grid));
	int column = flow->grid.cursor.column;

	if (screen->content.cursor_style == LCD_CURSOR_OFF)
		return false;
	if (screen->content.shift_on_write)
		column %= LCD_RING_LENGTH;
	else
		column = min(column, (marquee_length(screen, row) ?: screen->columns) - 1);
	column = lcd_grid_mirror(&flow->grid, column);

	for (at->row = 0; at->row < screen->rows; at->row++) {
		int length = marquee_length(screen, at->row);

		for (at->column = 0; at->column < screen->columns; at->column++) {
			struct lcd_position source = *at;

			if (find_source(screen, &source, length) && source.row == row &&
			    source.column == column)
				return true;
		}
	}
	return false;
}

static size_t encode_row(const u32 *cells, int count, char *text)
{
	bool begun = false;
	size_t length = 0;

	for (int i = 0; i < count; i++) {
		/* If a display shift hides a character's first cell, its tail reads as letters. */
		begun |= !(cells[i] & LCD_CELL_TAIL);
		if (cells[i] & LCD_CELL_STALE)
			text[length++] = ' ';
		else if (!begun || !(cells[i] & LCD_CELL_TAIL))
			length += lcd_utf8_encode(cells[i] & LCD_CELL_CHAR, text + length);
	}
	while (length && text[length - 1] == ' ')
		length--;
	text[length++] = '\n';
	return length;
}

/* Write the rows as lines of UTF-8, and return their length. A marquee's line is written whole. */
size_t lcd_view_text(const struct lcd_screen *screen, char *text)
{
	u32 cells[LCD_MAX_COLUMNS];
	char *end = text;

	for (int row = 0; row < screen->rows; row++) {
		int length = marquee_length(screen, row);

		lcd_view_row(screen, row, cells);
		end += encode_row(length ? line_of(screen, row)->cells : cells,
				  length ?: screen->columns, end);
	}
	return end - text;
}
