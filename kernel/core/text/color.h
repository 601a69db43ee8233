/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_COLOR_H
#define LCD_COLOR_H

#include "../base.h"

#define LCD_COLORS	3

/* A backlight has three colours, a master that switches or dims the whole light, or both. */
enum { LCD_MASTER, LCD_RED, LCD_LIGHTS = LCD_RED + LCD_COLORS };

int lcd_hex_digit(u32 c);
bool lcd_color_parse(const char *text, u8 color[LCD_COLORS]);

#endif
