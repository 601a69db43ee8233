/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_VIEW_H
#define LCD_VIEW_H

#include "screen.h"

/* The most that lcd_view_text() writes for each row */
#define LCD_ROW_TEXT_MAX	(4 * LCD_LINE_LENGTH + 1)

void lcd_view_row(const struct lcd_screen *screen, int row, u32 cells[LCD_MAX_COLUMNS]);
void lcd_view_picture(const struct lcd_screen *screen, struct lcd_frame *frame);
bool lcd_view_cursor(const struct lcd_screen *screen, struct lcd_position *at);
size_t lcd_view_text(const struct lcd_screen *screen, char *text);

#endif
