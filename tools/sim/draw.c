// SPDX-License-Identifier: GPL-2.0-only
/* The glass, dot for dot, in a terminal. */
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "glass.h"

/* In dots */
#define MARGIN		2
#define CELL_PITCH	6

/* 0xRRGGBB */
__u32 sim_dot_color(const struct sim *sim, enum sim_dot dot)
{
	static const __u32 tints[][3] = {
		[SIM_YELLOW_GREEN]	= { 0xa9c923, 0x9bba1e, 0x18260c },
		[SIM_WHITE_ON_BLUE]	= { 0x1f3fd8, 0x1835bc, 0xeef3ff },
		[SIM_LIGHT_ON_BLACK]	= { 0x0b0b0d, 0x1b1b20, 0xf4f4f4 },
		[SIM_BLACK_ON_WHITE]	= { 0xdde3df, 0xd0d7d3, 0x14171c },
	};
	__u32 color = tints[sim->model.tint][dot];

	if (sim_is_oled(sim))
		return color;
	/* An unlit colour drops to a quarter. A light whose pin nobody drives is on. */
	for (int i = 0; i < 3; i++) {
		__u32 pin = SIM_PIN(SIM_RED + (sim->model.rgb ? i : 0));
		__u32 channel = 0xff0000 >> 8 * i;

		if (sim->driven & ~sim->levels & pin)
			color = (color & ~channel) | ((color & channel) / 4 & channel);
	}
	return color;
}

static void set_color(FILE *out, int layer, __u32 rgb)
{
	fprintf(out, "\033[%d;2;%u;%u;%um", layer, rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
}

/* One character for 1x2 dots. */
static void draw_half_block(const struct sim *sim, FILE *out, int x, int y)
{
	static const char *const blocks[] = { " ", "▀", "▄", "█" };

	fputs(blocks[(sim_dot(sim, x, y) == SIM_LIT) + 2 * (sim_dot(sim, x, y + 1) == SIM_LIT)],
	      out);
}

/* One character for 2x4 dots. */
static void draw_braille(const struct sim *sim, FILE *out, int x, int y)
{
	static const __u8 bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	unsigned int pattern = 0;

	for (int i = 0; i < 8; i++)
		if (sim_dot(sim, x + i % 2, y + i / 2) == SIM_LIT)
			pattern |= bits[i / 2][i % 2];
	fprintf(out, "\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
}

/* The dots from @left up to @right, margins included. Returns how many lines that takes. */
static int draw_part(const struct sim *sim, FILE *out, int left, int right, bool narrow)
{
	bool color = isatty(fileno(out)) && !getenv("NO_COLOR");
	int lines = 0;

	for (int y = -MARGIN; y < sim_glass_height(sim) + MARGIN; y += narrow ? 4 : 2) {
		if (color) {
			set_color(out, 38, sim_dot_color(sim, SIM_LIT));
			set_color(out, 48, sim_dot_color(sim, SIM_NO_DOT));
		}
		for (int x = left; x < right; x += narrow ? 2 : 1)
			(narrow ? draw_braille : draw_half_block)(sim, out, x, y);
		fputs(color ? "\033[m\n" : "\n", out);
		lines++;
	}
	return lines;
}

/*
 * A panel that is too large for the terminal is drawn in braille. If it is still too wide, it is
 * drawn in parts, one below the other. Returns the number of lines.
 */
int sim_draw(const struct sim *sim, FILE *out)
{
	int width = sim_glass_width(sim), cells = (width + CELL_PITCH - 1) / CELL_PITCH;
	int fitting, parts, each, lines = 0;
	struct winsize size;
	bool narrow;

	narrow = !ioctl(fileno(out), TIOCGWINSZ, &size) && size.ws_col &&
		 (size.ws_col < width + 2 * MARGIN ||
		  (size.ws_row && 2 * (size.ws_row - 1) < sim_glass_height(sim) + 2 * MARGIN));
	fitting = narrow ? (2 * size.ws_col - 2 * MARGIN) / CELL_PITCH : cells;
	parts = fitting > 0 ? (cells + fitting - 1) / fitting : cells;
	each = (cells + parts - 1) / parts;

	for (int first = 0; first < cells; first += each) {
		bool is_last = first + each >= cells;

		if (parts > 1)
			fprintf(out, "Columns %d-%d:\n", first + 1, is_last ? cells : first + each);
		lines += draw_part(sim, out, first ? first * CELL_PITCH : -MARGIN,
				   is_last ? width + MARGIN : (first + each) * CELL_PITCH, narrow);
		lines += parts > 1;
	}
	return lines;
}
