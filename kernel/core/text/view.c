// SPDX-License-Identifier: GPL-2.0-only
/* Which part of a screen's lines is on the glass, after display shift and marquee. */
#include "utf8.h"
#include "view.h"

/* Blanks between the end of a scrolling row and its start */
#define MARQUEE_GAP	4

/* The length of a row that is too long and scrolls by itself; otherwise 0 */
static int marquee_length(const struct lcd_screen *screen, int row)
{
	const u32 *line = screen->lines[row];

	if (screen->overflow != LCD_OVERFLOW_MARQUEE)
		return 0;
	for (int length = LCD_LONG_LINE_LENGTH; length > screen->columns; length--)
		if ((line[length - 1] & LCD_CELL_CHAR) != ' ')
			return length;
	return 0;
}

/*
 * Mainline shifts the display in the controller, where one line holds 80 cells,
 * and rows 1 and 3 of a four-row panel are parts of the same line.
 */
static const u32 *shifted_as_by_chip(const struct lcd_screen *screen, int row, int column)
{
	int lower = screen->glass->buffer_width ?: (u32)screen->columns;
	bool shared = screen->rows > 2 && !lcd_glass_needs_two_chips(screen->glass);

	if (shared && row >= 2) {
		row -= 2;
		column += lower;
	}
	column += screen->shift;
	column %= screen->two_lines ? LCD_LINE_LENGTH : LCD_SHIFT_PERIOD;
	if (shared && column >= lower) {
		row += 2;
		column -= lower;
	}
	if (row >= screen->rows || column >= screen->columns)
		return NULL;
	return &screen->lines[row][column];
}

/* The cell that shows at a place, or NULL for a blank. @length is marquee_length(). */
static const u32 *shown(const struct lcd_screen *screen, int row, int column, int length)
{
	const u32 *line = screen->lines[row];

	if (length) {
		column = (column + screen->marquees[row].offset) % (length + MARQUEE_GAP);
		return column < length ? &line[column] : NULL;
	}
	if (screen->dialect == LCD_DIALECT_CHARLCD && !lcd_glass_has_dots(screen->glass))
		return shifted_as_by_chip(screen, row, column);
	return &line[(column + screen->shift) % LCD_LINE_LENGTH];
}

void lcd_view_row(const struct lcd_screen *screen, int row, u32 cells[LCD_MAX_COLUMNS])
{
	int length = marquee_length(screen, row);

	for (int column = 0; column < screen->columns; column++) {
		const u32 *cell = shown(screen, row, column, length);

		cells[column] = cell ? *cell : ' ';
	}
}

/* Find the cursor on the glass, if it is on. One that waits beyond an edge shows at that edge. */
bool lcd_view_cursor(const struct lcd_screen *screen, struct lcd_position *at)
{
	int row = min(screen->cursor.row, screen->rows - 1), column = screen->cursor.column;
	const u32 *cell;

	if (screen->cursor_style == LCD_CURSOR_OFF)
		return false;
	if (screen->shift_on_write)
		column %= LCD_LINE_LENGTH;
	else
		column = min(column, (marquee_length(screen, row) ?: screen->columns) - 1);
	cell = &screen->lines[row][lcd_screen_mirror(screen, column)];

	for (at->row = 0; at->row < screen->rows; at->row++) {
		int length = marquee_length(screen, at->row);

		for (at->column = 0; at->column < screen->columns; at->column++)
			if (shown(screen, at->row, at->column, length) == cell)
				return true;
	}
	return false;
}

static size_t encode_row(const u32 *cells, int count, char *text)
{
	size_t length = 0;

	for (int i = 0; i < count; i++) {
		if (cells[i] & LCD_CELL_STALE)
			text[length++] = ' ';
		else if (!(cells[i] & LCD_CELL_TAIL))
			length += lcd_utf8_encode(cells[i] & LCD_CELL_CHAR, text + length);
	}
	while (length && text[length - 1] == ' ')
		length--;
	text[length++] = '\n';
	return length;
}

/* Write the rows as lines of UTF-8, a scrolling one whole; return their length. */
size_t lcd_view_text(const struct lcd_screen *screen, char *text)
{
	u32 cells[LCD_MAX_COLUMNS];
	char *end = text;

	for (int row = 0; row < screen->rows; row++) {
		int length = marquee_length(screen, row);

		lcd_view_row(screen, row, cells);
		end += encode_row(length ? screen->lines[row] : cells,
				  length ?: screen->columns, end);
	}
	return end - text;
}

/* Whether anybody would see lcd_view_step_marquee() do something */
bool lcd_view_has_marquee(const struct lcd_screen *screen)
{
	if (!lcd_screen_is_on(screen) || screen->canvas)
		return false;
	for (int row = 0; row < screen->rows; row++)
		if (marquee_length(screen, row))
			return true;
	return false;
}

void lcd_view_step_marquee(struct lcd_screen *screen)
{
	for (int row = 0; row < screen->rows; row++) {
		int length = marquee_length(screen, row);
		int *offset = &screen->marquees[row].offset;

		*offset = length ? (*offset + 1) % (length + MARQUEE_GAP) : 0;
	}
}
