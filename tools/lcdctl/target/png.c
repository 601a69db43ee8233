// SPDX-License-Identifier: GPL-2.0-only
/* The simulated glass as a PNG file. */
#include <unistd.h>

#include "base/picture.h"
#include "sim/glass.h"
#include "target.h"

/* In pixels */
#define DOT_PITCH	5
#define DOT_SIZE	4
/* In dots */
#define MARGIN		3

/* The last picture, for "--png -" */
static char *held;
static size_t held_size;
static FILE *standard_output;

static bool write_picture(FILE *file)
{
	return file && fwrite(held, held_size, 1, file) && !fclose(file);
}

static void write_held(void)
{
	if (!held || write_picture(standard_output))
		return;
	warn("standard output: %s", strerror(errno));
	_exit(EXIT_FAILURE);
}

/* Standard output, "-", gets one picture, at the end; what commands print goes with the errors. */
void png_prepare(const char *path)
{
	require_picture_helper();
	if (strcmp(path, "-"))
		return;
	if (isatty(STDOUT_FILENO))
		die_usage("a PNG is not for a terminal; redirect it, or leave --png out");
	standard_output = fdopen(dup(STDOUT_FILENO), "w");
	if (!standard_output || dup2(STDERR_FILENO, STDOUT_FILENO) < 0)
		die("standard output: %s", strerror(errno));
	atexit(write_held);
}

/* As 0xRRGGBB */
static u32 pixel_color(const struct sim *sim, int x, int y)
{
	int column = x / DOT_PITCH - MARGIN, row = y / DOT_PITCH - MARGIN;

	if (column < 0 || column >= sim_glass_width(sim) || x % DOT_PITCH >= DOT_SIZE ||
	    row < 0 || row >= sim_glass_height(sim) || y % DOT_PITCH >= DOT_SIZE)
		return sim_dot_color(sim, SIM_NO_DOT);
	return sim_dot_color(sim, sim_dot(sim, column, row));
}

void png_save(const struct sim *sim, const char *path)
{
	int width = (sim_glass_width(sim) + 2 * MARGIN) * DOT_PITCH;
	int height = (sim_glass_height(sim) + 2 * MARGIN) * DOT_PITCH;
	g_autofree u8 *rgb = g_malloc(width * height * RGB_SIZE);
	u8 *next = rgb;

	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++) {
			u32 color = pixel_color(sim, x, y);

			*next++ = color >> 16;
			*next++ = color >> 8;
			*next++ = color;
		}
	}
	g_clear_pointer(&held, g_free);
	held = picture_encode(rgb, width, height, &held_size);
	if (!standard_output && !write_picture(fopen(path, "we")))
		die("%s: %s", path, strerror(errno));
}
