/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_REPLACE_H
#define LCD_REPLACE_H

#include "flow.h"

/* A writer starts in one of the first three, by how it has opened the file. */
enum lcd_replace_stage {
	LCD_IN_PLACE,		/* it writes at the cursor, and replaces nothing */
	LCD_WILL_REPLACE,	/* its first text will replace the screen */
	LCD_WILL_BLANK,		/* likewise, and writing nothing at all blanks it */
	LCD_OLD_TEXT_SHOWS,	/* it has begun, and has not paused since */
	LCD_OLD_TEXT_GONE,
};

/**
 * struct lcd_replace - whether one writer replaces the screen
 * @stage: how far it has got
 * @escaped: its line so far has an escape; this and the rest count until its first text
 * @returned: its line so far ends in a carriage return
 * @lines: how many lines of nothing but escapes came before
 */
struct lcd_replace {
	enum lcd_replace_stage stage;
	bool escaped, returned;
	int lines;
};

static inline bool lcd_replace_has_begun(const struct lcd_replace *replace)
{
	return replace->stage >= LCD_OLD_TEXT_SHOWS;
}

void lcd_replace_note_escape(struct lcd_replace *replace);
bool lcd_replace_keeps_back(struct lcd_replace *replace, u32 c);
void lcd_replace_before_look(struct lcd_replace *replace, struct lcd_flow *flow);
void lcd_replace_before_move(struct lcd_replace *replace, struct lcd_flow *flow);
void lcd_replace_before_text(struct lcd_replace *replace, struct lcd_flow *flow);
void lcd_replace_before_close(struct lcd_replace *replace, struct lcd_flow *flow);
void lcd_replace_pause(struct lcd_replace *replace, struct lcd_flow *flow);
void lcd_remove_old_text(struct lcd_grid *grid);

#endif
