/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_SEQUENCES_H
#define LCD_SEQUENCES_H

#include "writer.h"

/* Each acts on writer->escape, which ended in @final, and returns whether the cursor was placed. */
bool lcd_run_esc(struct lcd_writer *writer, u32 final);
bool lcd_run_csi(struct lcd_writer *writer, u32 final);
bool lcd_run_charlcd(struct lcd_writer *writer);

#endif
