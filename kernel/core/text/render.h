/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_RENDER_H
#define LCD_RENDER_H

#include "screen.h"

/* A block cursor shows for this long, then hides for as long, as an HD44780's does. */
#define LCD_BLINK_MS	400

void lcd_render_picture(const struct lcd_screen *screen, struct lcd_frame *frame);
void lcd_render(const struct lcd_screen *screen, struct lcd_frame *frame);
void lcd_render_cursor(const struct lcd_screen *screen, struct lcd_frame *frame);
bool lcd_render_blinks(const struct lcd_screen *screen);

#endif
