/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_WRITER_H
#define LCD_WRITER_H

#include "escape.h"
#include "light.h"
#include "replace.h"
#include "screen.h"
#include "utf8.h"

/* A writer that is silent for this long has paused. */
#define LCD_PAUSE_MS	50

#define LCD_NO_CHAR	(LCD_CELL_CHAR + 1)

/**
 * struct lcd_requests - what escapes have asked for, beyond changing the screen
 * @light: switch or flash the backlight
 * @initialise: start the panel afresh
 */
struct lcd_requests {
	struct lcd_light_requests light;
	bool initialise;
};

/* How a writer has shown itself to be a full-screen program */
enum lcd_full_screen {
	LCD_NOT_FULL_SCREEN,
	LCD_BY_REGION,		/* it set a region of all rows; ends when the region is reset */
	LCD_BY_OTHER_SCREEN,	/* ESC [ ? 1049 h */
};

/**
 * struct lcd_modes - what a writer has asked for itself alone
 * @overflow: for its lines; LCD_OVERFLOW_WRAP leaves that to the screen
 * @field: its marquee scrolls only from where its text begins, not the whole row
 * @insert: its characters push the rest of the row along
 * @reverse: reverse video
 * @standout: reverse video, asked for with the standout sequence of TERM=screen
 * @full_screen: whether it is a full-screen program, which gets another dialect than the screen's
 * @draws_lines: for each of its two character sets, whether that is line drawing
 * @set: which of the two character sets is in use
 */
struct lcd_modes {
	enum lcd_overflow overflow;
	bool field;
	bool insert;
	bool reverse, standout;
	enum lcd_full_screen full_screen;
	bool draws_lines[2];
	int set;
};

/**
 * struct lcd_writer - one stream of bytes into a screen
 * @screen: shared with the other writers
 * @utf8: its unfinished character
 * @escape: its unfinished sequence
 * @cluster: its unfinished emoji
 * @modes: the modes that apply to this writer alone
 * @replace: whether it replaces the screen
 * @last_char: the character that ESC [ b repeats, or LCD_NO_CHAR
 * @requests: for the caller to grant and zero after each write
 */
struct lcd_writer {
	struct lcd_screen *screen;
	struct lcd_utf8 utf8;
	struct lcd_escape escape;
	struct lcd_cluster cluster;
	struct lcd_modes modes;
	struct lcd_replace replace;
	u32 last_char;
	struct lcd_requests requests;
};

static inline const struct lcd_rules *lcd_writer_rules(const struct lcd_writer *writer)
{
	const struct lcd_rules *rules = lcd_screen_rules(writer->screen);

	return writer->modes.full_screen ? &lcd_dialects[rules->full_screen] : rules;
}

static inline struct lcd_flow *lcd_writer_flow(const struct lcd_writer *writer)
{
	return &writer->screen->content.flow;
}

void lcd_writer_open(struct lcd_writer *writer, struct lcd_screen *screen,
		     enum lcd_replace_stage stage);
void lcd_writer_rewind(struct lcd_writer *writer);
void lcd_writer_write(struct lcd_writer *writer, const void *bytes, size_t count);
bool lcd_writer_awaits_pause(const struct lcd_writer *writer);
void lcd_writer_pause(struct lcd_writer *writer);
void lcd_writer_close(struct lcd_writer *writer);
struct lcd_requests lcd_writer_print(struct lcd_screen *screen, const char *text);

#endif
