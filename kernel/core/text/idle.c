// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel sleeps while nothing changes. Neither the same text again nor a marquee's step counts
 * as a change.
 */
#include "idle.h"

#define HASH_PRIME	16777619u
/* A longer wait is split into parts, so that no timer runs for longer than this. */
#define LONGEST_WAIT_MS	(60 * 60 * 1000)

static u32 mix(u32 hash, u32 value)
{
	hash = (hash ^ value) * HASH_PRIME;
	return hash ^ hash >> 15;
}

static u32 mix_frame(u32 hash, const struct lcd_frame *frame)
{
	for (int x = 0; x < LCD_MAX_WIDTH; x++)
		hash = mix(mix(hash, frame->columns[x]), frame->columns[x] >> 32);
	return hash;
}

static u32 digest(const struct lcd_screen *screen)
{
	const struct lcd_content *content = &screen->content;
	const struct lcd_grid *grid = &content->flow.grid;
	const struct lcd_font *font = &screen->font;
	u32 hash = screen->contrast << 3 | screen->inverted << 2 | screen->rotated << 1 |
		   content->display;

	if (screen->canvas)
		return mix_frame(hash, screen->canvas);
	for (int row = 0; row < screen->rows; row++)
		for (int column = 0; column < LCD_LINE_LENGTH; column++)
			hash = mix(hash, grid->lines[row].cells[column] & ~LCD_CELL_STALE);
	for (int glyph = 0; glyph < LCD_USER_GLYPHS; glyph++)
		for (int y = 0; y < LCD_GLYPH_HEIGHT; y++)
			hash = mix(hash, content->glyphs[glyph].rows[y]);
	hash = mix(mix(hash, font->width << 8 | font->height), (unsigned long)font->bitmaps);
	return mix_frame(mix(hash, grid->shift), &grid->picture);
}

/**
 * lcd_idle_look() - before each update, put the screen to sleep or wake it
 * @idle: the state; setting its changed_ms to @now_ms wakes the screen too
 * @screen: its member idle is set
 * @now_ms: the time
 *
 * Return: in how many milliseconds an update is due, to look again; 0 if none is.
 */
unsigned int lcd_idle_look(struct lcd_idle *idle, struct lcd_screen *screen, s64 now_ms)
{
	u32 before = idle->digest;
	s64 left;

	screen->idle = false;
	if (!idle->after_s)
		return 0;
	idle->digest = digest(screen);
	if (idle->digest != before)
		idle->changed_ms = now_ms;
	left = idle->changed_ms + idle->after_s * 1000LL - now_ms;
	screen->idle = left <= 0;
	return screen->idle ? 0 : left < LONGEST_WAIT_MS ? left : LONGEST_WAIT_MS;
}
