/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_CURSOR_H
#define LCD_CURSOR_H

#include "writer.h"

struct lcd_layout lcd_writer_layout(const struct lcd_writer *writer);

struct lcd_position lcd_cursor_for_look(struct lcd_writer *writer);
struct lcd_position lcd_cursor_for_move(struct lcd_writer *writer);
struct lcd_position lcd_cursor_for_edit(struct lcd_writer *writer);
struct lcd_position lcd_cursor_for_text(struct lcd_writer *writer);
void lcd_cursor_next_line(struct lcd_writer *writer);

#endif
