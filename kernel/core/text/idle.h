/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_IDLE_H
#define LCD_IDLE_H

#include "screen.h"

/**
 * struct lcd_idle - when a panel that nobody changes goes to sleep
 * @after_s: the seconds without a change before the panel sleeps; 0 for never
 * @digest: a hash of the screen at the last lcd_idle_look()
 * @changed_ms: when @digest last changed, on any monotonic clock of the caller's
 */
struct lcd_idle {
	u32 after_s, digest;
	s64 changed_ms;
};

unsigned int lcd_idle_look(struct lcd_idle *idle, struct lcd_screen *screen, s64 now_ms);

#endif
