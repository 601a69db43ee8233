/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_PUT_H
#define LCD_PUT_H

#include "writer.h"

void lcd_put_char(struct lcd_writer *writer, u32 c);
void lcd_put_again(struct lcd_writer *writer, int count);

#endif
