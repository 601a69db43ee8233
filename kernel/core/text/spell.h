/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_SPELL_H
#define LCD_SPELL_H

#include "glass.h"

int lcd_spell(const struct lcd_glass *glass, u32 c, u32 tail[LCD_MAX_TAIL]);

#endif
