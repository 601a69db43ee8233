/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_IDLE_H
#define LCD_IDLE_H

#include "screen.h"

/**
 * struct lcd_idle - when a panel that nobody changes goes to sleep
 * @after_s: how long that takes; 0 for never
 * @digest: of the screen, when it was last looked at
 * @changed_ms: when that was new, on any monotonic clock of the caller's
 */
struct lcd_idle {
	u32 after_s, digest;
	s64 changed_ms;
};

unsigned int lcd_idle_look(struct lcd_idle *idle, struct lcd_screen *screen, s64 now_ms);

#endif
