/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_SCREEN_H
#define LCD_SCREEN_H

#include "panel.h"

/* A cell is a Unicode code point and these flags. */
#define LCD_CELL_CHAR	0x1fffffu
#define LCD_CELL_STALE	((u32)BIT(31))	/* old text that a writer is replacing */

/* The most that lcd_screen_row_text() writes */
#define LCD_ROW_TEXT_MAX	(4 * LCD_MAX_COLUMNS + 1)

/*
 * Wrapping and scrolling wait until a character needs the room, so the cursor
 * can stand one column past the right edge, or one row below the last.
 */
struct lcd_position {
	int row, column;
};

/**
 * struct lcd_screen - what the panel should show
 * @columns: its width in characters
 * @rows: its height
 * @cursor: where the next character goes
 * @before_return: the column that a carriage return has just left, or -1
 * @cells: the text
 */
struct lcd_screen {
	int columns, rows;
	struct lcd_position cursor;
	int before_return;
	u32 cells[LCD_MAX_ROWS][LCD_MAX_COLUMNS];
};

void lcd_screen_init(struct lcd_screen *screen, const struct lcd_panel *panel);

void lcd_screen_put(struct lcd_screen *screen, u32 cell);
void lcd_screen_move(struct lcd_screen *screen, int row, int column);
void lcd_screen_return(struct lcd_screen *screen);
void lcd_screen_newline(struct lcd_screen *screen);
void lcd_screen_backspace(struct lcd_screen *screen);
void lcd_screen_tab(struct lcd_screen *screen);
void lcd_screen_clear(struct lcd_screen *screen);

void lcd_screen_begin_replace(struct lcd_screen *screen);
void lcd_screen_end_replace(struct lcd_screen *screen);

u32 lcd_screen_cell(const struct lcd_screen *screen, int row, int column);
size_t lcd_screen_row_text(const struct lcd_screen *screen, int row, char *text);

#endif
