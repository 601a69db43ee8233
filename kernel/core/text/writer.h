/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_WRITER_H
#define LCD_WRITER_H

#include "escape.h"
#include "screen.h"
#include "utf8.h"

/* How long a writer may pause before the text that it is replacing goes */
#define LCD_PAUSE_MS	50

enum lcd_open_mode {
	LCD_OPEN_APPEND,	/* continue at the cursor */
	LCD_OPEN_REPLACE,	/* the first text replaces the screen */
	LCD_OPEN_TRUNCATE,	/* likewise, and writing nothing blanks it */
};

enum lcd_light_request {
	LCD_LIGHT_AS_IT_IS,
	LCD_LIGHT_ON,
	LCD_LIGHT_OFF,
};

#define LCD_FLASH_MS	4000

/**
 * struct lcd_requests - what escapes have asked for that is not a screen's to do
 * @light: switch the backlight
 * @flash: then have it on for LCD_FLASH_MS at least
 * @initialise: start the panel afresh
 */
struct lcd_requests {
	enum lcd_light_request light;
	bool flash, initialise;
};

/**
 * struct lcd_modes - what a writer has asked for itself alone
 * @put: LCD_PUT_* flags for its characters
 * @reverse: reverse video
 * @standout: likewise, by the sequence that TERM=screen has for it
 * @full_screen: it has begun as a curses program does, and expects a VT100's rules
 * @draws_lines: for each of its two character sets, whether that is line drawing
 * @set: which of them is in use
 */
struct lcd_modes {
	unsigned int put;
	bool reverse, standout;
	bool full_screen;
	bool draws_lines[2];
	int set;
};

/**
 * struct lcd_writer - one writer's stream into a screen
 * @screen: shared with the other writers
 * @utf8: its unfinished character
 * @escape: its unfinished sequence
 * @cluster: its unfinished emoji
 * @modes: its own
 * @last_char: the one that it may repeat, or 0
 * @requests: for the caller to grant and zero after each write
 * @mode: becomes LCD_OPEN_APPEND once it has written text or moved the cursor
 * @escaped: it has begun an escape sequence
 * @held_return: it has written a carriage return that may be half of CR LF
 * @held_newline: it has written escapes and a newline, which may only be echo's
 * @replaced: it has replaced the screen
 * @blank_rows: since then, empty lines that would push its text off the top; they
 *	wait for more text, so that those at the end of a file do no harm
 * @replacing: it has left old text on show, for lcd_writer_pause() to remove
 */
struct lcd_writer {
	struct lcd_screen *screen;
	struct lcd_utf8 utf8;
	struct lcd_escape escape;
	struct lcd_cluster cluster;
	struct lcd_modes modes;
	u32 last_char;
	struct lcd_requests requests;
	enum lcd_open_mode mode;
	bool escaped, held_return, held_newline;
	bool replaced;
	int blank_rows;
	bool replacing;
};

void lcd_writer_open(struct lcd_writer *writer, struct lcd_screen *screen,
		       enum lcd_open_mode mode);
void lcd_writer_rewind(struct lcd_writer *writer);
void lcd_writer_write(struct lcd_writer *writer, const void *bytes, size_t count);
bool lcd_writer_awaits_pause(const struct lcd_writer *writer);
void lcd_writer_pause(struct lcd_writer *writer);
void lcd_writer_close(struct lcd_writer *writer);
struct lcd_requests lcd_writer_print(struct lcd_screen *screen, const char *text);

#endif
