/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_SCREEN_H
#define LCD_SCREEN_H

#include "dialect.h"
#include "flow.h"
#include "font.h"

enum lcd_cursor_style {
	LCD_CURSOR_OFF,
	LCD_CURSOR_UNDERLINE,
	LCD_CURSOR_BLOCK,
	LCD_CURSOR_BOTH,
};

enum lcd_overflow {
	LCD_OVERFLOW_WRAP,
	LCD_OVERFLOW_CLIP,
	LCD_OVERFLOW_MARQUEE,
};

/* What a screen can be set to. Each list ends with NULL. */
extern const char *const lcd_overflow_names[], *const lcd_dialect_names[];

/**
 * struct lcd_content - all that a writer leaves behind for the next
 * @flow: the text and the cursor
 * @glyphs: the glyphs that the user can define
 * @glyphs_defined: BIT(n) once the user has defined glyph n
 * @cursor_style: an enum lcd_cursor_style
 * @hidden_style: the style that showing the cursor brings back
 * @shift_on_write: the text moves and the cursor stays
 * @two_lines: a character panel's controller drives both of its lines
 * @tall_font: the controller uses the 5x10 font, if it drives only one line
 * @display: the user wants the display on
 *
 * lcdctl saves this structure to a file, and reads it back. So it holds no pointer, and
 * each member is either a bit-field, where any value is safe, or checked by lcd_screen_load().
 */
struct lcd_content {
	struct lcd_flow flow;
	struct lcd_glyph glyphs[LCD_USER_GLYPHS];
	unsigned int glyphs_defined:LCD_USER_GLYPHS;
	unsigned int cursor_style:2, hidden_style:2;
	bool shift_on_write:1, two_lines:1, tall_font:1, display:1;
};

/**
 * struct lcd_screen - what the panel should show
 * @glass: the panel's visible area
 * @font: for a graphic panel; only lcd_screen_set_font() changes it, @columns and @rows
 * @columns: the width in characters
 * @rows: the height in characters
 * @content: what writers have written; the screen's owner sets the members below
 * @overflow: what becomes of text that is too long for its row
 * @dialect: how writers' bytes are read
 * @asleep: the system wants the display off
 * @idle: nothing has changed for so long that the display and its light are to be off
 * @canvas: a frame that a graphic panel shows in place of the text, or NULL; the text is kept
 * @canvas_asleep: the owner of @canvas wants the display off
 * @blinked_off: a graphic panel's block cursor is in its hidden phase
 * @contrast: on the panel's own scale
 * @inverted: a graphic panel shows the negative
 * @rotated: a graphic panel shows everything turned by 180 degrees
 */
struct lcd_screen {
	const struct lcd_glass *glass;
	struct lcd_font font;
	int columns, rows;
	struct lcd_content content;

	enum lcd_overflow overflow;
	enum lcd_dialect dialect;
	bool asleep, idle;
	const struct lcd_frame *canvas;
	bool canvas_asleep;
	bool blinked_off;
	unsigned int contrast;
	bool inverted, rotated;
};

static inline const struct lcd_rules *lcd_screen_rules(const struct lcd_screen *screen)
{
	return &lcd_dialects[screen->dialect];
}

static inline bool lcd_screen_is_on(const struct lcd_screen *screen)
{
	return screen->content.display && !screen->asleep && !screen->idle &&
	       !screen->canvas_asleep;
}

void lcd_screen_init(struct lcd_screen *screen, const struct lcd_glass *glass);
bool lcd_screen_load(struct lcd_screen *screen, const struct lcd_content *content);
void lcd_screen_reset_modes(struct lcd_screen *screen);
void lcd_screen_reset(struct lcd_screen *screen);
void lcd_screen_clear(struct lcd_screen *screen);
void lcd_screen_show_raster(struct lcd_screen *screen, const u8 *raster);

/* refont.c */
void lcd_screen_set_font(struct lcd_screen *screen, const struct lcd_font *font);

#endif
