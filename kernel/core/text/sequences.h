/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_SEQUENCES_H
#define LCD_SEQUENCES_H

#include "writer.h"

/* Each acts on writer->escape, which has just ended. */
void lcd_run_sequence(struct lcd_writer *writer, enum lcd_token token, u32 final);
void lcd_run_charlcd(struct lcd_writer *writer);

#endif
