// SPDX-License-Identifier: GPL-2.0-only
/* A graphic panel's large text: its font, or the default font, with each dot made a block. */
#include "base/base.h"
#include "core/text/render.h"
#include "core/text/writer.h"
#include "enlarge.h"

#define MAX_SCALE	4

/* A font at least twice as high as the default counts as large without scaling. */
int least_scale(const struct lcd_font *font)
{
	return font->height < 2 * LCD_GLYPH_HEIGHT ? 2 : 1;
}

/* The gap after the last character, which need not fit. A font file's letters may have no gap. */
static int gap_of(const struct lcd_font *font)
{
	return font->bitmaps ? 0 : font->width / (LCD_GLYPH_WIDTH + 1);
}

/* Returns the width. */
static int render_line(const char *text, const struct lcd_font *font, struct lcd_frame *frame)
{
	const struct lcd_glass glass = { .width = LCD_MAX_WIDTH, .height = LCD_MAX_HEIGHT };
	struct lcd_screen screen;

	lcd_screen_init(&screen, &glass);
	lcd_screen_set_font(&screen, font);
	screen.overflow = LCD_OVERFLOW_CLIP;
	lcd_writer_print(&screen, text);
	lcd_render(&screen, frame);
	return MAX(lcd_flow_position(&screen.content.flow).column * font->width - gap_of(font), 0);
}

/*
 * If the text does not fit, the result's height is 0. @fitting is raised to the number of
 * characters that would fit.
 */
static struct enlarged try_font(const char *text, const struct lcd_font *font, int room, int height,
				bool may_shrink, int *fitting)
{
	int scale = MIN(height / font->height, MAX_SCALE);
	struct enlarged big = {};
	struct lcd_frame small;
	int width = render_line(text, font, &small);

	while (may_shrink && scale > least_scale(font) && width * scale > room)
		scale--;
	if (scale < least_scale(font))
		return big;
	*fitting = MAX(*fitting, (room / scale + gap_of(font)) / font->width);
	if (width * scale > room)
		return big;

	big.width = width * scale;
	big.height = font->height * scale;
	for (int x = 0; x < big.width; x++)
		for (int y = 0; y < big.height; y++)
			big.frame.columns[x] |= (small.columns[x / scale] >> y / scale & 1) << y;
	return big;
}

/* How many lines have a lit dot */
static int ink_height(const struct enlarged *big)
{
	u64 lines = 0;

	for (int x = 0; x < big->width; x++)
		lines |= big->frame.columns[x];
	return __builtin_popcountll(lines);
}

/*
 * Draw @text as large as fits in @width and @height. If the user has asked for a @size, only
 * @height sets the scale. Ends the program if the text is too long.
 */
struct enlarged enlarge(const char *text, const struct lcd_font *font, int width, int height,
			int size)
{
	const struct lcd_font usual = lcd_builtin_font(0);
	int fitting = 0, thirds;
	struct enlarged own = try_font(text, font, width, height, !size, &fitting);
	struct enlarged plain = try_font(text, &usual, width, height, !size, &fitting);

	if (!own.height && !plain.height)
		die("'%s' is too long: at size %d, %d characters fit", text,
		    size ?: least_scale(font), fitting);
	/* In large text, the panel's finer font wins even if it is a third shorter. */
	thirds = own.height > 2 * LCD_GLYPH_HEIGHT ? 2 : 3;
	return own.height && 3 * ink_height(&own) >= thirds * ink_height(&plain) ? own : plain;
}

/* Enlarged text repeats each line of dots @scale times. Ordinary text does not. */
static bool is_enlarged(const struct lcd_frame *frame, int height, int scale)
{
	u64 lit = 0;

	for (int x = 0; x < LCD_MAX_WIDTH; x++) {
		u64 dots = frame->columns[x] & lcd_column_dots(0, height);

		for (int y = 0; y < height; y++)
			if ((dots >> y ^ dots >> (y - y % scale)) & 1)
				return false;
		lit |= dots;
	}
	return lit;
}

/* The height in rows, up to @most, of the enlarged text at the top of @frame; 0 if there is none */
int enlarged_rows(const struct lcd_frame *frame, const struct lcd_font *font, int most)
{
	for (int scale = MAX_SCALE; scale > 1; scale--) {
		int plain = scale * LCD_GLYPH_HEIGHT;

		if (scale <= most && is_enlarged(frame, scale * font->height, scale))
			return scale;
		if (plain <= most * font->height && is_enlarged(frame, plain, scale))
			return (plain + font->height - 1) / font->height;
	}
	return 0;
}
