// SPDX-License-Identifier: GPL-2.0-only
/* The text in memory, and the rules by which the cursor moves through it. */
#include "screen.h"
#include "utf8.h"

#define TAB_WIDTH	8

static void erase(struct lcd_screen *screen, int row, int from)
{
	for (int column = from; column < screen->columns; column++)
		screen->cells[row][column] = ' ';
}

void lcd_screen_init(struct lcd_screen *screen, const struct lcd_panel *panel)
{
	memset(screen, 0, sizeof(*screen));
	screen->panel = panel;
	screen->columns = panel->graphic ? panel->width / LCD_CELL_WIDTH : panel->columns;
	screen->rows = panel->graphic ? panel->height / LCD_CELL_HEIGHT : panel->rows;
	screen->contrast = panel->contrast;
	screen->rotated = panel->rotation;
	lcd_screen_reset(screen);
}

/* Undo whatever text and escapes can do. */
void lcd_screen_reset(struct lcd_screen *screen)
{
	screen->display = true;
	screen->cursor_style = LCD_CURSOR_OFF;
	lcd_screen_clear(screen);
}

static void place(struct lcd_screen *screen, int row, int column)
{
	screen->cursor.row = row;
	screen->cursor.column = column;
	screen->before_return = -1;
}

void lcd_screen_move(struct lcd_screen *screen, int row, int column)
{
	place(screen, clamp(row, 0, screen->rows - 1), clamp(column, 0, screen->columns - 1));
}

void lcd_screen_clear(struct lcd_screen *screen)
{
	for (int row = 0; row < screen->rows; row++)
		erase(screen, row, 0);
	memset(&screen->picture, 0, sizeof(screen->picture));
	place(screen, 0, 0);
}

void lcd_screen_show_picture(struct lcd_screen *screen, const struct lcd_frame *picture)
{
	screen->picture = *picture;
	for (int row = 0; row < screen->rows; row++)
		for (int column = 0; column < screen->columns; column++)
			screen->cells[row][column] = LCD_CELL_PICTURE | ' ';
	place(screen, 0, 0);
}

/* Do the scroll that the last newline or wrap has put off. */
static void make_room(struct lcd_screen *screen)
{
	int last = screen->rows - 1;

	if (screen->cursor.row <= last)
		return;
	memmove(screen->cells[0], screen->cells[1], last * sizeof(screen->cells[0]));
	erase(screen, last, 0);
	for (u32 x = 0; x < screen->panel->width; x++)
		screen->picture.columns[x] >>= LCD_CELL_HEIGHT;
	screen->cursor.row = last;
}

void lcd_screen_put(struct lcd_screen *screen, u32 cell)
{
	struct lcd_position *cursor = &screen->cursor;

	make_room(screen);
	if (cursor->column >= screen->columns) {
		place(screen, cursor->row + 1, 0);
		make_room(screen);
	}
	screen->cells[cursor->row][cursor->column] = cell;
	place(screen, cursor->row, cursor->column + 1);
}

void lcd_screen_return(struct lcd_screen *screen)
{
	if (screen->before_return < 0)
		screen->before_return = screen->cursor.column;
	screen->cursor.column = 0;
}

void lcd_screen_newline(struct lcd_screen *screen)
{
	/* CR LF must not erase the row that it ends. */
	if (screen->before_return >= 0)
		screen->cursor.column = screen->before_return;
	make_room(screen);
	erase(screen, screen->cursor.row, screen->cursor.column);
	place(screen, screen->cursor.row + 1, 0);
}

void lcd_screen_backspace(struct lcd_screen *screen)
{
	place(screen, screen->cursor.row, max(screen->cursor.column - 1, 0));
}

void lcd_screen_tab(struct lcd_screen *screen)
{
	int stop = (screen->cursor.column / TAB_WIDTH + 1) * TAB_WIDTH;

	place(screen, screen->cursor.row, min(stop, screen->columns));
}

/* The old text stays on show, to be overwritten, until lcd_screen_end_replace(). */
void lcd_screen_begin_replace(struct lcd_screen *screen)
{
	for (int row = 0; row < screen->rows; row++)
		for (int column = 0; column < screen->columns; column++)
			screen->cells[row][column] |= LCD_CELL_STALE;
	place(screen, 0, 0);
}

void lcd_screen_end_replace(struct lcd_screen *screen)
{
	for (int row = 0; row < screen->rows; row++)
		for (int column = 0; column < screen->columns; column++)
			if (screen->cells[row][column] & LCD_CELL_STALE)
				screen->cells[row][column] = ' ';
}

/* The cell that shows at a place on the glass. */
u32 lcd_screen_cell(const struct lcd_screen *screen, int row, int column)
{
	return screen->cells[row][column];
}

/* Where the cursor shows; one that waits beyond an edge shows at that edge. */
bool lcd_screen_find_cursor(const struct lcd_screen *screen, struct lcd_position *at)
{
	at->row = min(screen->cursor.row, screen->rows - 1);
	at->column = min(screen->cursor.column, screen->columns - 1);
	return screen->cursor_style != LCD_CURSOR_OFF;
}

/* Write a row as one line of UTF-8, without trailing blanks; return its length. */
size_t lcd_screen_row_text(const struct lcd_screen *screen, int row, char *text)
{
	size_t length = 0;

	for (int column = 0; column < screen->columns; column++) {
		u32 cell = lcd_screen_cell(screen, row, column);

		length += lcd_utf8_encode(cell & LCD_CELL_STALE ? ' ' : cell & LCD_CELL_CHAR,
					  text + length);
	}
	while (length && text[length - 1] == ' ')
		length--;
	text[length++] = '\n';
	return length;
}
