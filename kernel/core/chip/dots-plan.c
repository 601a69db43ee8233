// SPDX-License-Identifier: GPL-2.0-only
/* Planning the update of a graphic panel: what its RAM is to hold, and what of that is new. */
#include "../text/render.h"
#include "dots.h"

/* The start line moves by whole bytes of a column, which suits fonts 8, 16, 24 or 32 dots high. */
#define SCROLL_STEP		8
#define SCROLL_POSITIONS	(LCD_MAX_HEIGHT / SCROLL_STEP)
/* A scroll must save more bytes than this, which is one character of the default font. */
#define LEAST_SAVING		6

/* Where a column of the glass goes in RAM, if the picture is scrolled by @scroll steps */
static u64 scrolled(u64 column, int scroll)
{
	int shift = scroll * SCROLL_STEP;

	return column << shift | column >> (-shift & (LCD_MAX_HEIGHT - 1));
}

/* The dots of RAM that must change to show a column; what is not on the glass stays as it is. */
static u64 changes_for(const struct lcd_controller *controller, u64 column, int x, int scroll)
{
	u64 glass = scrolled(lcd_column_dots(0, controller->panel->glass.height), scroll);

	return (scrolled(column, scroll) ^ to_dots(controller)->ram.columns[x]) & glass;
}

static int bytes_to_send(const struct lcd_controller *controller, const struct lcd_frame *frame,
			 int scroll, int enough)
{
	int bytes = 0;

	for (u32 x = 0; x < controller->panel->glass.width && bytes < enough; x++) {
		u64 changes = changes_for(controller, frame->columns[x], x, scroll);

		for (; changes; changes >>= 8)
			bytes += !!(changes & 0xff);
	}
	return bytes;
}

/* If the new frame is mostly the old one moved by whole rows, let the start line move it. */
static int cheapest_scroll(const struct lcd_controller *controller, const struct lcd_frame *frame)
{
	int best = to_dots(controller)->scroll;
	int least = bytes_to_send(controller, frame, best, sizeof(*frame));

	/* A small saving is not worth the moment in which the whole picture is out of place. */
	least -= max(least / 8, LEAST_SAVING);
	for (int scroll = 0; scroll < SCROLL_POSITIONS; scroll++) {
		int bytes = bytes_to_send(controller, frame, scroll, least);

		if (bytes < least) {
			least = bytes;
			best = scroll;
		}
	}
	return best;
}

static void draw(const struct lcd_controller *controller, const struct lcd_screen *screen,
		 struct lcd_frame *frame)
{
	const struct lcd_glass *glass = &controller->panel->glass;

	lcd_render(screen, frame);
	lcd_render_cursor(screen, frame);
	/*
	 * Some chips can rotate by themselves, but that shifts the picture by an amount that
	 * depends on the glass.
	 */
	if (screen->rotated)
		lcd_frame_rotate(frame, glass->width, glass->height);
	if (screen->inverted && !dots_family(controller)->inverts)
		for (u32 x = 0; x < glass->width; x++)
			frame->columns[x] = ~frame->columns[x];
}

void lcd_dots_plan(struct lcd_controller *controller, const struct lcd_screen *screen)
{
	const struct lcd_dots_family *family = dots_family(controller);
	const struct lcd_panel *panel = controller->panel;
	struct lcd_dots *dots = to_dots(controller);
	/* The new frame and its changes share memory. Each column is read before it is reused. */
	u64 *columns = dots->changes.columns;

	draw(controller, screen, &dots->changes);
	if (controller->update == LCD_UPDATE_CHANGES && family->scrolls)
		dots->scroll = cheapest_scroll(controller, &dots->changes);
	for (u32 x = 0; x < panel->glass.width; x++) {
		u64 changes = changes_for(controller, columns[x], x, dots->scroll);

		dots->ram.columns[x] ^= changes;
		columns[x] = 0;
		columns[x / family->unit_width] |= changes;
	}

	dots->wanted = (struct lcd_dots_registers) {
		.start_line = (panel->drive.start_line + dots->scroll * SCROLL_STEP) %
			      LCD_MAX_HEIGHT,
		.contrast = screen->contrast,
		.inverse = screen->inverted,
		.display = lcd_screen_is_on(screen),
	};
	lcd_dots_start(controller);
}
