/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_MARQUEE_H
#define LCD_MARQUEE_H

#include "screen.h"

#define LCD_DEFAULT_SCROLL_STEP_MS	400
/* Blanks between the end of a scrolling line and its start */
#define LCD_MARQUEE_GAP			4
/* How long a line stands at its start, beyond a step's time, so that it can be read */
#define LCD_MARQUEE_REST_MS		1200

int lcd_marquee_length(const struct lcd_screen *screen, const struct lcd_text_line *line);
int lcd_marquee_start(const struct lcd_screen *screen, const struct lcd_text_line *line);
void lcd_marquee_notice_text(struct lcd_screen *screen);
bool lcd_marquee_runs(const struct lcd_screen *screen);
void lcd_marquee_step(struct lcd_screen *screen, unsigned int step_ms);

#endif
