/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_SCREEN_H
#define LCD_SCREEN_H

#include "frame.h"
#include "panel.h"

/* A cell is a Unicode code point and these flags. */
#define LCD_CELL_CHAR	0x1fffffu
#define LCD_CELL_PICTURE ((u32)BIT(30))	/* no text: the picture shows */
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

enum lcd_cursor_style {
	LCD_CURSOR_OFF,
	LCD_CURSOR_UNDERLINE,
	LCD_CURSOR_BLOCK,
	LCD_CURSOR_BOTH,
};

/**
 * struct lcd_screen - what the panel should show
 * @panel: that panel
 * @columns: its width in characters
 * @rows: its height
 * @cursor: where the next character goes
 * @before_return: the column that a carriage return has just left, or -1
 * @cells: the text
 * @picture: what shows on a graphic panel where a cell is LCD_CELL_PICTURE
 * @display: the user wants the display on
 * @asleep: the system does not
 * @cursor_style: an enum lcd_cursor_style
 * @blinked_off: a graphic panel's block cursor is in its hidden phase
 * @contrast: up to lcd_panel_max_contrast()
 * @inverted: a graphic panel shows the negative
 * @rotated: a graphic panel shows everything turned by 180 degrees
 *
 * The members from @display on may be set directly.
 */
struct lcd_screen {
	const struct lcd_panel *panel;
	int columns, rows;
	struct lcd_position cursor;
	int before_return;
	u32 cells[LCD_MAX_ROWS][LCD_MAX_COLUMNS];
	struct lcd_frame picture;

	bool display, asleep;
	unsigned int cursor_style;
	bool blinked_off;
	unsigned int contrast;
	bool inverted, rotated;
};

static inline bool lcd_screen_is_on(const struct lcd_screen *screen)
{
	return screen->display && !screen->asleep;
}

void lcd_screen_init(struct lcd_screen *screen, const struct lcd_panel *panel);
void lcd_screen_reset(struct lcd_screen *screen);

void lcd_screen_put(struct lcd_screen *screen, u32 cell);
void lcd_screen_move(struct lcd_screen *screen, int row, int column);
void lcd_screen_return(struct lcd_screen *screen);
void lcd_screen_newline(struct lcd_screen *screen);
void lcd_screen_backspace(struct lcd_screen *screen);
void lcd_screen_tab(struct lcd_screen *screen);
void lcd_screen_clear(struct lcd_screen *screen);
void lcd_screen_show_picture(struct lcd_screen *screen, const struct lcd_frame *picture);

void lcd_screen_begin_replace(struct lcd_screen *screen);
void lcd_screen_end_replace(struct lcd_screen *screen);

u32 lcd_screen_cell(const struct lcd_screen *screen, int row, int column);
bool lcd_screen_find_cursor(const struct lcd_screen *screen, struct lcd_position *at);
size_t lcd_screen_row_text(const struct lcd_screen *screen, int row, char *text);

#endif
